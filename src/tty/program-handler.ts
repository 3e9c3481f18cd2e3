import { CLIPBOARD_OSC, LONG_STRING_LENGTH } from '../core/screen/grid/built-in-strings.js';
import { SAVED } from '../core/screen/grid/saved.js';
import type { Screen } from '../core/screen/grid/screen.js';
import type { SequenceHandler, SequenceHandlers } from '../core/screen/parser/handlers.js';
import { byId } from '../core/screen/parser/ids.js';
import type { Params } from '../core/screen/parser/params.js';
import type { Channels } from '../view/dom/palette.js';
import { KEY_SEQUENCES } from './key-modes.js';
import { RECTANGLES, stepSideways } from './rectangles.js';
import { APPLICATION_KEYPAD, type RemoteModes } from './remote-modes.js';
import { colorReports, deviceAttributes, REPLIES, settingReport } from './replies.js';
import type { Reports } from './reports.js';

interface ProgramHandlerHost {
  readonly screen: Screen;
  readonly handlers: SequenceHandlers;
  readonly modes: RemoteModes;
  readonly reports: Reports;
  readonly isQuiet: boolean;
  send(data: string): void;
  colorOf(css: string): Channels;
  copy(text: string): void;
  /** Called after each write, which may have changed the modes. */
  onWritten(): void;
}

const PUSH_TITLE = 22;
const POP_TITLE = 23;
const MAX_TITLES = 10;
const ASK_SCHEME = 996;
/**
 * The most characters of replies to hold back during a replay. No program waits for more replies than this.
 */
const MAX_WAITING_REPLIES = 2 ** 16;

/**
 * Decodes the text of OSC 52. Returns `undefined` for invalid Base64, and for a query, which is never
 * answered.
 */
function clipboardText(data: string): string | undefined {
  try {
    return new TextDecoder().decode(Uint8Array.from(atob(data), (char) => char.charCodeAt(0)));
  } catch {
    return undefined;
  }
}

/** Handles the sequences that matter only while a program is attached, such as queries and input modes. */
export function createProgramHandler(host: ProgramHandlerHost): SequenceHandler {
  const { screen, modes, reports } = host;
  const titles: string[] = [];
  /**
   * Replies are sent after the write ends, because the app may print when it gets one. They also wait during
   * a replay.
   */
  let replies = '';
  let copied: string | undefined;
  function reply(data: string): void {
    replies += data;
  }

  const escapes = byId({
    '=': () => modes.set(APPLICATION_KEYPAD, true),
    '>': () => modes.set(APPLICATION_KEYPAD, false),
    6: () => stepSideways(screen, -1),
    9: () => stepSideways(screen, 1),
    c: () => modes.reset(),
    Z() {
      replies += deviceAttributes(host.handlers.deviceAttributes);
    },
  });
  const eachMode = (act: (mode: number) => void) => (values: readonly number[]) => {
    for (const mode of values) act(mode);
  };
  const actions = byId<(values: readonly number[]) => void>({
    '?h': eachMode((mode) => {
      modes.set(mode, true);
      replies += reports.begin(mode);
    }),
    c([first]) {
      if (!first) replies += deviceAttributes(host.handlers.deviceAttributes);
    },
    '?n'([first]) {
      if (first === ASK_SCHEME) replies += reports.scheme;
    },
    '?l': eachMode((mode) => modes.set(mode, false)),
    '?s': eachMode((mode) => modes.save(mode)),
    '?r': eachMode((mode) => modes.restore(mode)),
    '!p': () => modes.softReset(),
    t([first = 0]) {
      replies += reports.pixels(first);
      if (first === PUSH_TITLE && titles.push(screen.title) > MAX_TITLES) titles.shift();
      if (first === POP_TITLE) screen.title = titles.pop() ?? screen.title;
    },
  });

  function csi(id: number, { values, length }: Params): void {
    replies += REPLIES.get(id)?.(values[0]!, screen, modes) || '';
    replies += KEY_SEQUENCES.get(id)?.(modes.keys, [...values.subarray(0, length)]) ?? '';
    RECTANGLES.get(id)?.(screen, [...values.subarray(0, length)]);
    actions.get(id)?.([...values.subarray(0, length)]);
  }

  return {
    get isQuiet() {
      return host.isQuiet;
    },
    text() {
      // In a replay, a query that is followed by text was answered long ago.
      if (replies && host.isQuiet) replies = '';
    },
    csi,
    escape: (id) => escapes.get(id)?.(),
    strings: [
      { start: new RegExp(`^\\]${SAVED};`), maxLength: LONG_STRING_LENGTH, handle: () => modes.resume() },
      { start: /^P\$q/, handle: (text) => reply(settingReport(screen, text.slice(3))) },
      {
        start: new RegExp(`^\\]${CLIPBOARD_OSC};`),
        maxLength: LONG_STRING_LENGTH,
        handle(text) {
          copied = clipboardText(text.slice(text.indexOf(';', 4) + 1)) || copied;
        },
      },
      {
        start: /^\](4|1[0-2]);/,
        handle: (text, endsInBell) =>
          reply(colorReports(text.slice(1), endsInBell ? '\x07' : '\x1b\\', host.colorOf)),
      },
    ],
    sendReply: reply,
    written() {
      const [data, text] = [replies, copied];
      if (!host.isQuiet || replies.length > MAX_WAITING_REPLIES) replies = '';
      copied = undefined;
      host.onWritten();
      if (host.isQuiet) return;
      if (data) host.send(data);
      if (text) host.copy(text);
    },
  };
}
