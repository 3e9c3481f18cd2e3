// Replies to a program's queries. They contain only fixed text and numbers. A reply is input to whichever
// program reads next, so a reply that repeated text from the output would let a displayed file run a command.

import type { Screen } from '../core/screen/grid/screen.js';
import { byId } from '../core/screen/parser/ids.js';
import { sgrParameters } from '../core/screen/style/sgr-text.js';
import { PROTECTED } from '../core/screen/style/style.js';
import { version } from '../version.js';
import type { Channels } from '../view/dom/palette.js';
import { cssColor } from '../view/dom/screen/draw/span-css.js';
import type { RemoteModes } from './remote-modes.js';

const CSI = '\x1b[';
const dcs = (text: string) => `\x1bP${text}\x1b\\`;

/** A VT420 with selective erase, colour and rectangular editing. */
export const deviceAttributes = (extra: readonly number[]): string =>
  `${CSI}?${[64, ...extra, 6, 22, 28].join(';')}c`;
/** Programs take xterm patch level 277 to mean that SGR mouse reports are supported. */
const SECOND_ATTRIBUTES = `${CSI}>41;277;0c`;
/** There is no printer, no locked key, no locator, no macro space, no error and no other session. */
const DEVICE_STATUS: Record<number, string> = {
  15: '?13n',
  25: '?20n',
  26: '?27;1;0;0n',
  55: '?53n',
  56: '?57;0n',
  62: '0*{',
  75: '?70n',
  85: '?83n',
};
/** The ANSI modes that no terminal of this kind can turn on. */
const ALWAYS_OFF = [1, 5, 7, 10, 11, 13, 14, 15, 16, 17, 18, 19];

function cursorOf(screen: Screen): string {
  const [x, y] = screen.home;
  return `${screen.cursor.y - y + 1};${screen.col - x + 1}`;
}

function modeReport(modes: RemoteModes, prefix: string, mode: number): string {
  const on = modes.read(prefix, mode);
  const unknown = !prefix && ALWAYS_OFF.includes(mode) ? 4 : 0;
  const state = on ? 1 : 2;
  return `${CSI}${prefix}${mode};${on === undefined ? unknown : state}$y`;
}

type Reply = (first: number, screen: Screen, modes: RemoteModes) => string | false | undefined;

/** The replies to queries, by CSI id. */
export const REPLIES = /* @__PURE__ */ byId<Reply>({
  '>c': (first) => !first && SECOND_ATTRIBUTES,
  '>q': (first) => !first && dcs(`>|${version}`),
  n: (first, screen) => ({ 5: `${CSI}0n`, 6: `${CSI}${cursorOf(screen)}R` })[first],
  '?n': (first, screen) =>
    first === 6 ? `${CSI}?${cursorOf(screen)};1R` : first in DEVICE_STATUS && CSI + DEVICE_STATUS[first],
  $p: (first, _, modes) => modeReport(modes, '', first),
  '?$p': (first, _, modes) => modeReport(modes, '?', first),
  t: (first, { rows, cols }) => (first === 18 || first === 19) && `${CSI}${first - 10};${rows};${cols}t`,
});

/** The current value of each setting, by the id of the sequence that sets it. */
const SETTINGS: Record<string, (screen: Screen) => string | number> = {
  m: ({ cursor }) => sgrParameters(cursor.style, true),
  r: ({ top, bottom }) => `${top + 1};${bottom + 1}`,
  s: ({ left, right }) => `${left + 1};${right + 1}`,
  t: ({ rows }) => rows,
  ' q': ({ modes }) => modes.cursorStyle || 2,
  '"q': ({ cursor }) => (cursor.style.flags & PROTECTED ? 1 : 0),
  '"p': () => '64;1',
};

/** The answer to DECRQSS. */
export const settingReport = (screen: Screen, id: string): string =>
  dcs(Object.hasOwn(SETTINGS, id) ? `1$r${SETTINGS[id]!(screen)}${id}` : '0$r');

/** The colours of OSC 10, 11 and 12. */
const DEFAULT_COLORS = ['var(--_foreground)', 'var(--_background)', 'var(--termline-cursor,var(--_accent))'];

/** The answers to an OSC string that asks for colours. */
export function colorReports(text: string, end: string, resolve: (css: string) => Channels): string {
  const [first, ...fields] = text.split(';');
  const command = Number(first);
  const report = (which: string | number, css: string) => {
    const channels = resolve(css).map((value) =>
      (Math.round(value * 255) * 257).toString(16).padStart(4, '0'),
    );
    return `\x1b]${which};rgb:${channels.join('/')}${end}`;
  };
  const reports = fields.map((field, at) => {
    if (field !== '?') return '';
    const index = Number(fields[at - 1]);
    if (command === 4)
      return at % 2 && Number.isInteger(index) && index >= 0 && index < 256
        ? report(`4;${index}`, cssColor(index, 'ink')!)
        : '';
    const css = command >= 10 && DEFAULT_COLORS[command - 10 + at];
    return css ? report(command + at, css) : '';
  });
  return reports.join('');
}
