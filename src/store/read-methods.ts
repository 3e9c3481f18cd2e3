import { type KeyHost, keyRead } from '../reads/key-read.js';
import { type LineHost, LineRead } from '../reads/line-read.js';
import type { ReadQueue, Request } from '../reads/queue.js';
import type { ReadResult } from '../reads/read-types.js';
import { check, checkOptions, SIGNAL, STRING } from './checks.js';
import { READ_RULES } from './options.js';
import type { ReadOptions, Terminal } from './types.js';

export interface ReadParts {
  readonly queue: Pick<ReadQueue, 'open'>;
  readonly lineHost: LineHost;
  readonly keyHost: KeyHost;
}

/** `gets`, `readLine` and `getc`. With `scope`, their reads end when it aborts, and later ones never open. */
export function readMethods(
  { queue, lineHost, keyHost }: ReadParts,
  scope?: AbortSignal,
): Pick<Terminal, 'gets' | 'readLine' | 'getc'> {
  function read<Result>(
    create: Request<Result>['create'],
    signal?: AbortSignal,
    atEnd?: Result,
  ): Promise<Result> {
    const promise = new Promise<Result>((resolve, reject) => {
      queue.open({ create, resolve, reject, atEnd, signals: [signal, scope] });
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
    const limit = options.maxLength ?? lineHost.settings.options.maxLength;
    if ((options.initial?.length ?? 0) > limit)
      throw new RangeError(`initial is longer than maxLength, ${limit}.`);
    return read<Result>(
      (finish) =>
        new LineRead(lineHost, { prompt: () => prompt, options, retries }, (result) => finish(pick(result))),
      options.signal,
      pick({ text: '', cursor: 0, key: '', reason: 'eof' }),
    );
  }

  return {
    gets: (prompt = '', options = {}) =>
      line(prompt, options, true, ({ text, reason }) => (reason === 'eof' ? null : text)),
    readLine: (prompt = '', options = {}) => line(prompt, options, false, (result) => result),
    getc: (options = {}) =>
      read((finish) => keyRead(keyHost, finish), checkOptions(options, { signal: SIGNAL }).signal),
  };
}
