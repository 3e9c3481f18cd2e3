import { useEffect, useMemo, useRef } from 'react';
import { ordered } from '../../core/editor/state.js';
import { useExtension, useScreen } from '../../view/components/screen-context.js';
import { stopAll } from '../../view/dom/listen.js';
import { useIsomorphicLayoutEffect, useLatest } from '../../view/hooks/lifecycle.js';
import type { Matcher } from '../find/matcher.js';
import { filterHighlights } from './filter-highlights.js';
import type { SelectedLines } from './gutter.js';
import { watchLineSelection } from './line-selection.js';
import type { StartAt, Viewer } from './viewer.js';
import type { ViewerOptions } from './viewer-log.js';

interface Props {
  viewer: Viewer;
  options: ViewerOptions;
  /** The `filter` prop's matcher. The find bar highlights its own matches. */
  filter: Matcher | undefined;
  startAt: StartAt | undefined;
  selectedLines: SelectedLines | null | undefined;
  onSelectedLinesChange: ((lines: [first: number, last: number] | null) => void) | undefined;
}

/**
 * Connects a viewer to its parent screen: the gutter, the options, the start position and the user's line
 * selection.
 */
export function ViewerSetup({
  viewer,
  options,
  filter,
  startAt,
  selectedLines,
  onSelectedLinesChange,
}: Props): null {
  const screen = useScreen('<ViewerSetup>');
  const { host } = screen;
  const latest = useLatest({ selectedLines, onSelectedLinesChange });
  /** The lines that the user selected, as a string. It is cleared when the app sets other lines. */
  const chosen = useRef('');
  useExtension(screen, viewer.gutter);
  useExtension(
    screen,
    useMemo(() => filterHighlights(filter), [filter]),
  );
  useIsomorphicLayoutEffect(() => viewer.configure(options, host.current!), [viewer, options]);
  useIsomorphicLayoutEffect(() => {
    const isChosen = String(selectedLines) === chosen.current;
    if (selectedLines !== undefined) viewer.select(selectedLines && ordered(...selectedLines), isChosen);
    if (!isChosen) chosen.current = '';
  }, [viewer, String(selectedLines)]);
  useIsomorphicLayoutEffect(() => {
    viewer.startAt = startAt;
  });
  useIsomorphicLayoutEffect(() => viewer.start(host.current!), [viewer]);

  useEffect(() => {
    function choose(lines: SelectedLines | null) {
      chosen.current = String(lines);
      if (latest.current.selectedLines === undefined) viewer.select(lines, true);
      latest.current.onSelectedLinesChange?.(lines && [...lines]);
    }
    let { origin } = viewer.log;
    // Clears the user's line selection when a new log starts.
    function clearOldSelection() {
      const isNew = origin !== viewer.log.origin;
      origin = viewer.log.origin;
      if (isNew && viewer.gutter.selected && String(viewer.gutter.selected) === chosen.current) choose(null);
    }
    return stopAll([
      viewer.terminal.store.subscribe(clearOldSelection),
      watchLineSelection(viewer, host.current!, choose),
    ]);
  }, [viewer, host, latest]);
  return null;
}
