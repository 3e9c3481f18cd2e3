import { CLIPBOARD_OSC, LONG_STRING_LENGTH } from '../../core/screen/grid/built-in-strings.js';
import { SAVED } from '../../core/screen/grid/saved.js';
import { DEFAULT_MAX_LENGTH, type SequenceHandler } from '../../core/screen/parser/handlers.js';
import { idOf, SGR } from '../../core/screen/parser/ids.js';
import type { Params } from '../../core/screen/parser/params.js';
import { check, checkOptions, FUNCTION, integer } from '../../core/store/checks.js';
import { portOf, type TerminalPort } from '../../core/store/port.js';
import type { Terminal } from '../../core/store/types.js';

/** The options of `watchOsc` and `watchSequence`. */
export interface WatchOptions {
  /**
   * The maximum number of characters of data, up to 64 million. A longer string is dropped, and reported to
   * `onError`. @default 8192
   */
  maxDataLength?: number | undefined;
}

/** What a `watchSequence` handler gets. */
export interface Sequence {
  /** The numbers of a CSI or DCS sequence, such as `[1, 31]`. An omitted number is 0. Other kinds have none. */
  readonly params: readonly number[];
  /** What follows the identifier in a DCS, APC, PM or SOS string. It is empty for other kinds. */
  readonly data: string;
}

const RULES = { maxDataLength: /* @__PURE__ */ integer(0, 64_000_000) };
/** Room for the numbers and the identifier before a string's data. */
const MAX_HEADER_LENGTH = 256;
const OPENERS: Record<string, string> = { APC: '_', PM: '^', SOS: 'X' };
const ID = /^(?:(CSI|DCS) ([<-?]?)([ -/]?[@-~])|(ESC) ()([ -/]?[0-~])|(APC|PM|SOS) ()([ -~]{0,64}))$/;

const literally = (text: string) => text.replace(/[^\w]/g, '\\$&');

/** Calls the app's handler, and reports what it throws or rejects with. */
function call({ log, attempt, report }: TerminalPort, handler: () => unknown): void {
  // The handler may read the log, which has changed since the start of this write.
  log.forget();
  const result = attempt(handler);
  if (result instanceof Promise) result.catch(report);
}

/** A handler for the strings that match `start`. Their data is what follows the match. */
function forStrings(
  port: TerminalPort,
  name: string,
  start: RegExp,
  limit: number,
  handler: (data: string, header: RegExpExecArray) => unknown,
): SequenceHandler {
  function tooLong() {
    port.report(
      new RangeError(
        `A string for ${name} was dropped, because it has more than ${limit} characters. Raise maxDataLength.`,
      ),
    );
  }
  function handle(text: string) {
    const header = start.exec(text)!;
    if (text.length - header[0].length > limit) tooLong();
    else call(port, () => handler(text.slice(header[0].length), header));
  }
  return { strings: [{ start, maxLength: limit + MAX_HEADER_LENGTH, handle, tooLong }] };
}

/**
 * Calls `handler` with the text after `code;` in each such OSC string, at its place in the output. What the handler prints
 * comes after the rest of that write. Returns a function that stops.
 *
 * @example
 * watchOsc(terminal, 9, (text) => showNotification(text));
 */
export function watchOsc(
  terminal: Terminal,
  code: number,
  handler: (text: string) => void,
  options: WatchOptions = {},
): () => void {
  const port = portOf(terminal);
  check('code', code, integer(0, Number.MAX_SAFE_INTEGER));
  check('handler', handler, FUNCTION);
  const usualLimit = code === CLIPBOARD_OSC || code === SAVED ? LONG_STRING_LENGTH : DEFAULT_MAX_LENGTH;
  const { maxDataLength = usualLimit } = checkOptions(options, RULES);
  const start = new RegExp(`^\\]0*${code}(?:;|$)`);
  return port.output.handlers.add(
    forStrings(port, `OSC ${code}`, start, maxDataLength, (data) => handler(data)),
  );
}

/**
 * Like `watchOsc`, for the other kinds of escape sequence. `id` is the kind, a space, and what identifies the sequence:
 * `'CSI ?J'`, `'DCS q'`, `'APC G'` or `'ESC c'`. The screen has already acted on the sequence when `handler` is called.
 *
 * @example
 * watchSequence(terminal, 'CSI J', ({ params }) => params[0] === 3 && console.log('The scrollback was erased.'));
 */
export function watchSequence(
  terminal: Terminal,
  id: string,
  handler: (sequence: Sequence) => void,
  options: WatchOptions = {},
): () => void {
  const port = portOf(terminal);
  const accepted =
    'CSI, DCS, APC, PM, SOS or ESC, a space, and an identifier, such as "CSI ?J" (for OSC, use watchOsc)';
  check('id', id, [accepted, (value) => typeof value === 'string' && ID.test(value)]);
  check('handler', handler, FUNCTION);
  const { maxDataLength = DEFAULT_MAX_LENGTH } = checkOptions(options, RULES);
  const [kind, prefix, rest] = ID.exec(id)!
    .slice(1)
    .filter((group) => group !== undefined) as [string, string, string];
  const wanted = idOf(prefix + rest);
  const onParams = ({ values, length }: Params) =>
    call(port, () => handler({ params: [...values.subarray(0, length)], data: '' }));
  const onString = (data: string, [, numbers]: RegExpExecArray) =>
    handler({ params: numbers?.split(/[;:]/).map(Number) ?? [], data });

  function createHandler(): SequenceHandler {
    if (kind === 'ESC')
      return { escape: (found) => found === wanted && call(port, () => handler({ params: [], data: '' })) };
    if (kind === 'CSI')
      return wanted === SGR
        ? { sgr: onParams }
        : { csi: (found, params) => found === wanted && onParams(params) };
    const start = kind === 'DCS' ? `P${literally(prefix)}([\\d;:]*)` : literally(OPENERS[kind]!);
    return forStrings(port, id, new RegExp(`^${start}${literally(rest)}`), maxDataLength, onString);
  }
  return port.output.handlers.add(createHandler());
}
