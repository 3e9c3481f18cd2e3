// Runs the log formats over a page of lines, and removes their markers from its text.

import { type Edit, editedPage } from '../../core/screen/lines/edit-page.js';
import { AFTER_NEWLINE, type Page } from '../../core/screen/lines/page.js';
import { HIDDEN } from '../../core/screen/style/style.js';
import { timestampLength } from '../../core/screen/transcript/timestamps.js';
import { JENKINS_NOTES } from './formats/jenkins.js';
import type { Level, LineReading, LogFormat, SectionCue } from './formats/log-format.js';

/** A section boundary or a level found in a line, and the format that found it. */
export type Cue = { readonly format: LogFormat; readonly line: number } & (
  | SectionCue
  | { readonly kind: Level }
);

/** The settings for reading a log's lines. */
export interface Reader {
  readonly formats: readonly LogFormat[];
  readonly showsTimestamps: boolean;
}

export interface ParsedPage {
  /** The same lines, without their markers. */
  readonly page: Page;
  readonly cues: readonly Cue[];
  /** The indexes of the lines that contained only markers. */
  readonly markerOnlyLines: readonly number[];
  readonly hasTimestamps: boolean;
}

const NO_MARKERS: readonly string[] = [];

function hasTimestampsIn(page: Page): boolean {
  const { text } = page;
  for (let index = 0; index < page.count; index++) {
    const from = page.originOf(index);
    const length = from < 0 ? 0 : timestampLength(text, from);
    if (length && text[from + length - 1] === ' ') return true;
  }
  return false;
}

function withoutNotes(page: Page): Page {
  const { text } = page;
  const edits: Edit[] = [];
  if (text.includes('ha:'))
    page.forEachStyle(0, text.length, ({ flags }, from, to) => {
      const notes = flags & HIDDEN ? JENKINS_NOTES.exec(text.slice(from, to)) : null;
      if (notes) edits.push({ from, to: from + notes[0].length });
    });
  return edits.length ? editedPage(page, edits) : page;
}

/** The indexes of the lines that may contain a marker of any format, in order. */
function linesToRead(page: Page, formats: readonly LogFormat[]): Iterable<number> {
  if (formats.some(({ hint }) => !hint)) return Array(page.count).keys();
  const wanted = new Set<number>();
  for (const [index, { sectionMarkers }] of page.extras) if (sectionMarkers) wanted.add(index);
  for (const { hint } of formats) {
    hint!.lastIndex = 0;
    while (hint!.test(page.text)) {
      const index = page.placeOf(hint!.lastIndex - 1).line - page.first;
      wanted.add(index);
      hint!.lastIndex = page.endOf(index) + 1;
    }
  }
  return [...wanted].sort((a, b) => a - b);
}

class PageReading {
  readonly cues: Cue[] = [];
  readonly markerOnlyLines: number[] = [];
  /** The edits of each line, by the line's index. */
  readonly #edits = new Map<number, Edit[]>();
  readonly #page: Page;
  readonly #formats: readonly LogFormat[];

  constructor(page: Page, formats: readonly LogFormat[]) {
    this.#page = page;
    this.#formats = formats;
  }

  readLine(index: number): void {
    const page = this.#page;
    const [origin, end] = [page.originOf(index), page.endOf(index)];
    const { sectionMarkers = NO_MARKERS, element } = page.extras.get(index) ?? {};
    if (origin < 0 || element) return;
    const start = origin + timestampLength(page.text, origin);
    const { isHeader, isMarkerOnly, shown } = this.#read(
      page.text.slice(start, end),
      sectionMarkers,
      page.first + index,
    );
    if (isMarkerOnly && !isHeader) this.markerOnlyLines.push(index);
    // A section header shows only its title, without the timestamp.
    if (isHeader) this.#show(index, origin, start, shown);
    else if (shown) this.#show(index, start, start, shown);
  }

  /** Reads a line with every format, and combines the results. An error overrides other levels. */
  #read(text: string, sectionMarkers: readonly string[], line: number) {
    let [isHeader, isMarkerOnly] = [false, false];
    let level: Cue | undefined;
    let shown: LineReading['shown'];
    for (const format of this.#formats) {
      const reading = format.read(text, sectionMarkers);
      if (!reading) continue;
      isHeader = this.#addCues(reading, format, line) || isHeader;
      isMarkerOnly ||= !!reading.isMarkerOnly;
      shown ??= reading.shown;
      if (reading.level && (!level || reading.level === 'error'))
        level = { kind: reading.level, format, line };
    }
    if (level) this.cues.push(level);
    return { isHeader, isMarkerOnly, shown };
  }

  /** Returns whether a section starts. */
  #addCues({ cues = [] }: LineReading, format: LogFormat, line: number): boolean {
    for (const { kind, closed, name, time } of cues)
      this.cues.push({ kind, closed, name, time, format, line });
    return cues.some(({ kind }) => kind === 'start');
  }

  /** All the edits, in order. */
  edits(showsTimestamps: boolean): Edit[] {
    const page = this.#page;
    if (showsTimestamps) return [...this.#edits.values()].flat();
    const all: Edit[] = [];
    for (let index = 0; index < page.count; index++) {
      const from = page.originOf(index);
      const own = this.#edits.get(index);
      const length = from < 0 || own?.[0]?.from === from ? 0 : timestampLength(page.text, from);
      if (length) all.push({ from, to: from + length });
      for (const edit of own ?? []) all.push(edit);
    }
    return all;
  }

  #show(
    index: number,
    cutFrom: number,
    start: number,
    { from, to, label, replacements = [] }: LineReading['shown'] = { from: 0 },
  ): void {
    const end = this.#page.endOf(index);
    const after = to === undefined || start + to === end ? [] : [{ from: start + to, to: end }];
    const within = replacements.map((each) => ({ ...each, from: start + each.from, to: start + each.to }));
    this.#edits.set(index, [{ from: cutFrom, to: start + from, text: label }, ...within, ...after]);
  }
}

/** Makes a row end after each newline that `edits` have put inside a line of the page. */
function withRowBreaks(page: Page, edits: readonly Edit[]): Page {
  let shift = 0;
  for (const { from, to, text = '' } of edits) {
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1))
      page.breaks.push({ offset: from + shift + at + 1, cols: AFTER_NEWLINE, blank: false, tail: undefined });
    shift += text.length - (to - from);
  }
  page.breaks.sort((a, b) => a.offset - b.offset);
  return page;
}

export function readPage(source: Page, { formats, showsTimestamps }: Reader): ParsedPage {
  const page = withoutNotes(source);
  const reading = new PageReading(page, formats);
  for (const index of linesToRead(page, formats)) reading.readLine(index);
  const hasTimestamps = hasTimestampsIn(page);
  const edits = reading.edits(showsTimestamps || !hasTimestamps);
  return {
    page: edits.length ? withRowBreaks(editedPage(page, edits), edits) : page,
    cues: reading.cues,
    markerOnlyLines: reading.markerOnlyLines,
    hasTimestamps,
  };
}
