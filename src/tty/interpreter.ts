import type { Channels } from '../dom/screen/palette.js';
import type { Params } from '../screen/params.js';
import type { Screen } from '../screen/screen.js';
import type { Listener } from '../screen/sequences.js';
import { RECTANGLES, stepSideways } from './rectangles.js';
import { APPLICATION_KEYPAD, type RemoteModes } from './remote-modes.js';
import { ATTRIBUTES, colorReports, REPLIES, settingReport } from './replies.js';

interface InterpreterHost {
  readonly screen: Screen;
  readonly modes: RemoteModes;
  send(data: string): void;
  colorOf(css: string): Channels;
  copy(text: string): void;
  /** The modes may have changed. */
  onWritten(): void;
}

const PUSH_TITLE = 22;
const POP_TITLE = 23;
const MAX_TITLES = 10;

/** The text of OSC 52; `undefined` for a query, which is never answered, and for anything that is not Base64. */
function clipboardText(data: string): string | undefined {
  try {
    return new TextDecoder().decode(Uint8Array.from(atob(data), (char) => char.charCodeAt(0)));
  } catch {
    return undefined;
  }
}

/** Acts on the sequences that only a program at the other end has a use for. */
export function createListener(host: InterpreterHost): Listener {
  const { screen, modes } = host;
  const titles: string[] = [];
  /** They wait for the end of the write, since the app may print as soon as it is sent one. */
  let replies = '';
  let copied: string | undefined;

  const escapes: Record<string, () => void> = {
    '=': () => modes.set(APPLICATION_KEYPAD, true),
    '>': () => modes.set(APPLICATION_KEYPAD, false),
    6: () => stepSideways(screen, -1),
    9: () => stepSideways(screen, 1),
    c: () => modes.reset(),
    Z() {
      replies += ATTRIBUTES;
    },
  };
  const forEachMode: Record<string, (mode: number) => void> = {
    '?h': (mode) => modes.set(mode, true),
    '?l': (mode) => modes.set(mode, false),
    '?s': (mode) => modes.save(mode),
    '?r': (mode) => modes.restore(mode),
  };

  function csi(id: string, { values, length }: Params): void {
    const first = values[0]!;
    replies += REPLIES[id]?.(first, screen, modes) || '';
    RECTANGLES[id]?.(screen, [...values.subarray(0, length)]);
    if (forEachMode[id]) values.subarray(0, length).forEach(forEachMode[id]);
    if (id === '!p') modes.softReset();
    if (id === 't' && first === PUSH_TITLE && titles.push(screen.title) > MAX_TITLES) titles.shift();
    if (id === 't' && first === POP_TITLE) screen.title = titles.pop() ?? screen.title;
  }

  return {
    csi,
    escape: (id) => escapes[id]?.(),
    string(text, endsInBell) {
      if (text.startsWith('P$q')) replies += settingReport(screen, text.slice(3));
      else if (text.startsWith(']52;'))
        copied = clipboardText(text.slice(text.indexOf(';', 4) + 1)) || copied;
      else if (/^\](4|1[0-2]);/.test(text))
        replies += colorReports(text.slice(1), endsInBell ? '\x07' : '\x1b\\', host.colorOf);
    },
    written() {
      const [data, text] = [replies, copied];
      replies = '';
      copied = undefined;
      host.onWritten();
      if (data) host.send(data);
      if (text) host.copy(text);
    },
  };
}
