import type { Core } from './core.js';
import { keyRead } from './key-read.js';
import { LineRead } from './line-read.js';
import { check, checkOptions, READ_RULES, SIGNAL, STRING } from './options.js';
import type { Request } from './reads.js';
import type { ReadOptions, ReadResult, Terminal } from './types.js';

/** `gets`, `readLine` and `getc`. With `scope`, their reads end when it aborts, and later ones never open. */
export function readingMethods(
  core: Core,
  scope?: AbortSignal,
): Pick<Terminal, 'gets' | 'readLine' | 'getc'> {
  function read<Result>(
    create: Request<Result>['create'],
    signal?: AbortSignal,
    atEnd?: Result,
  ): Promise<Result> {
    const promise = new Promise<Result>((resolve, reject) => {
      core.reads.open({ create, resolve, reject, atEnd, signals: [signal, scope] });
    });
    promise.catch(() => {}); // an aborted read that nobody awaits is no fault
    return promise;
  }

  function line<Result>(
    prompt: string,
    given: ReadOptions,
    retries: boolean,
    pick: (result: ReadResult) => Result,
  ) {
    check('prompt', prompt, STRING);
    const options = checkOptions(given, READ_RULES);
    const limit = options.maxLength ?? core.options.maxLength;
    if ((options.initial?.length ?? 0) > limit)
      throw new RangeError(`initial is longer than maxLength, ${limit}.`);
    return read<Result>(
      (finish) =>
        new LineRead(core, { prompt: () => prompt, options, retries }, (result) => finish(pick(result))),
      options.signal,
      pick({ text: '', cursor: 0, key: '', reason: 'eof' }),
    );
  }

  return {
    gets: (prompt = '', options = {}) =>
      line(prompt, options, true, ({ text, reason }) => (reason === 'eof' ? null : text)),
    readLine: (prompt = '', options = {}) => line(prompt, options, false, (result) => result),
    getc: (options = {}) =>
      read((finish) => keyRead(core, finish), checkOptions(options, { signal: SIGNAL }).signal),
  };
}

/** The terminal as a handler or a program gets it: the same, but its reads end with `signal`. */
export const scopedTerminal = (core: Core, signal: AbortSignal): Terminal => ({
  ...core.terminal,
  ...readingMethods(core, signal),
});
