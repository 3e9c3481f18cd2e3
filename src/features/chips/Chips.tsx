import { useContext, useMemo } from 'react';
import { check, FUNCTION } from '../../core/store/checks.js';
import { portOf, type TerminalPort } from '../../core/store/port.js';
import { BASE } from '../../core/store/settings.js';
import { useExtension, useScreen } from '../../view/components/screen-context.js';
import { listen, stopAll } from '../../view/dom/listen.js';
import type { Extension } from '../../view/dom/screen/draw/extensions.js';
import type { ScreenHost } from '../../view/dom/screen/screen-host.js';
import { adoptSheet } from '../../view/dom/sheet.js';
import { focus } from '../../view/dom/surroundings.js';
import { TerminalContext } from '../../view/hooks/context.js';
import { useLayer } from '../../view/hooks/layers.js';
import { useIsomorphicLayoutEffect } from '../../view/hooks/lifecycle.js';
import { CHIP_SUPPORT, expandChip } from './chip-editor.js';
import { type ChipLayout, layOutWithChips } from './chip-layout.js';
import { chipsOf } from './chip-tracking.js';
import { checkLabel } from './insert-chip.js';

/** The props of `Chips`. */
export interface ChipsProps {
  /** Gets each paste at the `onLine` prompt. Return a label to turn the paste into a chip, or `undefined` to leave it as text. */
  collapsePaste?: ((text: string) => string | undefined) | undefined;
}

const CHIPS_CSS = `
.termline-chip { border-radius: 3px; background: color-mix(in srgb, var(--_accent) 16%, var(--_background)); color: var(--_accent) }
@media (forced-colors: active) {
  .termline-chip { outline: 1px solid; outline-offset: -1px }
}`;

const chipsAtPrompt = ({ draft, line }: TerminalPort) =>
  draft.isOpen && line?.editorState ? chipsOf(line.editorState) : [];

/** Turns a chip into text on the second press of a double click. */
function expandOnDoubleClick(host: ScreenHost, event: MouseEvent): void {
  const { port, readOnly } = host.view;
  if (event.detail !== 2 || readOnly || port.state.locked) return;
  const chip = (host.layout as Partial<ChipLayout>).chipAt?.(host.placeAt(event, true));
  if (!chip) return;
  event.preventDefault();
  event.stopPropagation();
  focus(host.input);
  host.binding.act(() =>
    port.line?.edit(expandChip((chips) => chips.find(({ from }) => from === chip.from))),
  );
}

/**
 * Draws the chips in the line of the `TermScreen` that it is a child of. A chip is a range of the line that is shown as a
 * short label. The line still holds the real text, so `onLine` and history get all of it.
 *
 * @example
 * <TermScreen softWrap onLine={send}>
 *   <Chips collapsePaste={(text) => (text.length > 500 ? `[${text.split('\n').length} lines]` : undefined)} />
 * </TermScreen>
 */
export function Chips({ collapsePaste }: ChipsProps): null {
  if (collapsePaste !== undefined) check('collapsePaste', collapsePaste, FUNCTION);
  const screen = useScreen('<Chips>');
  const { host } = screen;
  const terminal = useContext(TerminalContext)!;
  const port = portOf(terminal);

  // If the app's function fails, the paste stays text, so that nothing is lost.
  const labelPaste = (text: string) =>
    port.attempt(() => {
      const label = collapsePaste?.(text);
      return label ? checkLabel(label) : undefined;
    });
  useLayer(terminal, { rank: BASE, options: { chips: CHIP_SUPPORT, labelPaste } });

  const extension = useMemo(
    (): Extension => ({
      layOutLine(source, drawOptions, layOut) {
        const chips = chipsAtPrompt(port);
        return chips.length
          ? layOutWithChips(chips, source, drawOptions, layOut)
          : layOut(source, drawOptions);
      },
    }),
    [port],
  );
  useExtension(screen, extension);
  useIsomorphicLayoutEffect(() => {
    const { rows } = host.current!.parts;
    return stopAll([
      adoptSheet(rows, CHIPS_CSS),
      listen(rows, { mousedown: (event) => expandOnDoubleClick(host.current!, event as MouseEvent) }),
    ]);
  }, [host]);
  return null;
}
