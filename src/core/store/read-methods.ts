import { handled } from '../reads/errors.js';
import { type KeyHost, keyRead } from '../reads/key-read.js';
import type { LineHost } from '../reads/line-host.js';
import { LineRead } from '../reads/line-read.js';
import type { Request } from '../reads/queue.js';
import type { ReadResult } from '../reads/read-types.js';
import { BOOLEAN, check, checkOptions, SIGNAL, STRING } from './checks.js';
import { READ_RULES } from './options.js';
import type { Programs } from './programs.js';
import type { ReadOptions, Terminal } from './types.js';

export interface ReadParts {
  open<Result>(request: Request<Result>): void;
  readonly programs: Pick<Programs, 'foreground'>;
  readonly lineHost: LineHost;
  readonly keyHost: KeyHost;
}

/**
 * The terminal's methods that wait for the user. With `scope`, open reads end when it aborts, and later reads
 * reject at once.
 */
export function readMethods(
  { open, programs, lineHost, keyHost }: ReadParts,
  scope?: AbortSignal,
): Pick<Terminal, 'gets' | 'readLine' | 'getc' | 'foreground'> {
  function read<Result>(
    create: Request<Result>['create'],
    { signal, foreground }: ReadOptions,
    atEnd?: Result,
  ): Promise<Result> {
    const until = (...signals: (AbortSignal | undefined)[]) =>
      handled(new Promise<Result>((resolve, reject) => open({ create, resolve, reject, atEnd, signals })));
    return foreground ? programs.foreground((_, own) => until(own), { signal }, scope) : until(signal, scope);
  }

  function line<Result>(
    prompt: string,
    given: ReadOptions,
    retries: boolean,
    pick: (result: ReadResult) => Result,
  ) {
    check('prompt', prompt, STRING);
    const options = checkOptions(given, READ_RULES);
    const limit = options.maxLength ?? lineHost.settings.options.maxLength;
    if ((options.initial?.length ?? 0) > limit)
      throw new RangeError(`initial is longer than maxLength, ${limit}.`);
    return read<Result>(
      (finish) =>
        new LineRead(lineHost, { prompt: () => prompt, options, retries }, (result) => finish(pick(result))),
      options,
      pick({ text: '', cursor: 0, key: '', reason: 'eof' }),
    );
  }

  return {
    gets: (prompt = '', options = {}) =>
      line(prompt, options, true, ({ text, reason }) => (reason === 'eof' ? null : text)),
    readLine: (prompt = '', options = {}) => line(prompt, options, false, (result) => result),
    getc: (options = {}) =>
      read(
        (finish) => keyRead(keyHost, finish),
        checkOptions(options, { signal: SIGNAL, foreground: BOOLEAN }),
      ),
    foreground: (program, options = {}) => programs.foreground(program, options, scope),
  };
}
