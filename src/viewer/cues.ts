// Finds the markers of CI services in a page of lines, and takes them out of its text.
import { NARROW, Page } from '../screen/lines/page.js';
import { PLAIN } from '../screen/style/style.js';

/** A CI service, whose markers make sections. */
export type SectionFormat = 'github' | 'gitlab' | 'buildkite';

export interface Cue {
  readonly format: SectionFormat;
  readonly kind: 'start' | 'end' | 'expand' | 'error' | 'warning';
  readonly line: number;
  /** Of a start: whether the service shows the section closed. */
  readonly closed?: boolean;
  /** GitLab's name for the section, and its time in seconds. */
  readonly name?: string;
  readonly time?: number;
}

export interface MarkedPage {
  /** The same lines, without their markers. */
  readonly page: Page;
  readonly markers: readonly Cue[];
  /** The indexes of the lines that held nothing else. */
  readonly bare: readonly number[];
}

/** Text that takes the place of part of a line, by offsets in the page. */
interface Edit {
  readonly from: number;
  readonly to: number;
  readonly text?: string;
}

const GITHUB = /::(?:end)?group::|##\[(?:group|endgroup|error|warning)\]/g;
/** What stands before each line of a log that was downloaded from GitHub. */
const TIME = /^(?:\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[+-]\d\d:\d\d) )?$/;
const LONGEST_TIME = 40;
const BUILDKITE = /^(?:(?:---|~~~|\+\+\+) (?=[^\n]*\S)|\^\^\^ \+\+\+ *$)/gm;
const GITLAB = /^section_(start|end):(\d+):([^[]+)(.*)/;
const LABELS = { error: 'Error: ', warning: 'Warning: ' };

class Reader {
  readonly markers: Cue[] = [];
  readonly bare: number[] = [];
  readonly edits = new Map<number, Edit>();

  constructor(readonly page: Page) {}

  github(): void {
    const { page } = this;
    for (const { 0: token, index: at } of page.text.matchAll(GITHUB)) {
      const { line, offset } = page.placeOf(at);
      const index = line - page.first;
      const to = at + token.length;
      if (offset > LONGEST_TIME || !TIME.test(page.text.slice(at - offset, at))) continue;
      const word = token.replace(/\W/g, '');
      if (word === 'error' || word === 'warning') {
        this.markers.push({ format: 'github', kind: word, line });
        this.edits.set(index, { from: at, to, text: LABELS[word] });
      } else if (word === 'group') {
        this.markers.push({ format: 'github', kind: 'start', line });
        this.edits.set(index, { from: at - offset, to });
      } else if (!page.text.slice(to, page.endOf(index)).trim()) {
        this.markers.push({ format: 'github', kind: 'end', line });
        this.bare.push(index);
      }
    }
  }

  buildkite(): void {
    const { page } = this;
    for (const { 0: token, index: at } of page.text.matchAll(BUILDKITE)) {
      const { line, offset } = page.placeOf(at);
      const expands = token[0] === '^';
      if (offset) continue;
      this.markers.push({
        format: 'buildkite',
        kind: expands ? 'expand' : 'start',
        line,
        closed: token[0] !== '+',
      });
      if (expands) this.bare.push(line - page.first);
      else this.edits.set(line - page.first, { from: at, to: at + token.length });
    }
  }

  gitlab(): void {
    const { page } = this;
    for (const [index, { marks }] of page.extras) {
      if (!marks) continue;
      const own = marks.map((mark): Cue => {
        const [, kind, time, name, options] = GITLAB.exec(mark)!;
        const closed = /\bcollapsed=true\b/.test(options!);
        return {
          format: 'gitlab',
          kind: kind as 'start' | 'end',
          line: page.first + index,
          name: name!,
          time: Number(time),
          closed,
        };
      });
      this.markers.push(...own);
      const at = page.endOf(index);
      const start = own.findLast(({ kind }) => kind === 'start');
      if (page.originOf(index) < at) continue;
      if (start) this.edits.set(index, { from: at, to: at, text: start.name! });
      else this.bare.push(index);
    }
  }
}

function edited(source: Page, edits: ReadonlyMap<number, Edit>): Page {
  const page = new Page(source.first, source.skipped);
  const { buffer, styles, shapes } = page;
  function take(from: number, to: number) {
    const shift = buffer.length - from;
    source.styles.forEach(from, to, (style, at) => styles.set(at + shift, style));
    source.shapes.forEach(from, to, (shape, at) => shapes.set(at + shift, shape));
    buffer.add(source.text.slice(from, to));
  }
  for (let index = 0; index < source.count; index++) {
    const [start, end] = [Math.max(0, source.originOf(index)), source.endOf(index)];
    const { from = end, to = end, text } = edits.get(index) ?? {};
    page.startLine();
    take(start, from);
    if (text) {
      styles.set(buffer.length, PLAIN);
      shapes.set(buffer.length, NARROW);
      buffer.add(text);
    }
    take(to, end);
  }
  for (const [index, extra] of source.extras) page.extras.set(index, extra);
  page.seal();
  return page;
}

export function readMarkers(page: Page, formats: readonly SectionFormat[]): MarkedPage {
  const reader = new Reader(page);
  // GitLab's come first in their line, since they were erased before its text came.
  for (const format of ['gitlab', 'github', 'buildkite'] as const)
    if (formats.includes(format)) reader[format]();
  const { markers, bare, edits } = reader;
  return {
    page: edits.size ? edited(page, edits) : page,
    markers: markers.sort((a, b) => a.line - b.line),
    bare,
  };
}
