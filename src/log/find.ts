import { checkOptions, SIGNAL } from '../store/checks.js';
import { portOf } from '../store/port.js';
import type { Terminal } from '../store/types.js';
import { chunksOf, visitChunks } from './chunks.js';
import { createMatcher, MATCH_RULES, type MatchOptions } from './matcher.js';

export interface FindOptions extends MatchOptions {
  signal?: AbortSignal | undefined;
}

export interface LogMatch {
  /** An index into `getText().split('\n')`, as that was when the search began. */
  line: number;
  /** UTF-16 offsets in that line. */
  start: number;
  end: number;
}

/** Finds every match in the log, in order, across wraps and colours. Other work gets a turn between lines. */
export async function findInLog(
  terminal: Terminal,
  query: string | RegExp,
  options: FindOptions = {},
): Promise<LogMatch[]> {
  const { signal, ...how } = checkOptions(options, { ...MATCH_RULES, signal: SIGNAL });
  const matcher = createMatcher(query, how);
  const matches: LogMatch[] = [];
  let line = 0;
  await visitChunks(
    chunksOf(portOf(terminal).log),
    (chunk) => {
      line += matcher.inLines(chunk.text(true), (index, start, end) =>
        matches.push({ line: line + index, start, end }),
      );
    },
    signal,
  );
  return matches;
}
