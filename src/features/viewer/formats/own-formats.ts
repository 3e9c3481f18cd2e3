import type { LogFormat } from './log-format.js';

/**
 * Your own patterns for a `LogView`'s sections. Each pattern is tested on a line's text after its timestamp.
 */
export interface SectionPatterns {
  /** Matches the first line of a section. The title is the first capture group, or else the whole line. */
  start: RegExp;
  /**
   * Matches the last line of a section, which is hidden if the whole line matches. With `end`, sections can
   * nest. Without it, a section lasts until the next section starts.
   */
  end?: RegExp | undefined;
  /** Whether the sections start closed. @default false */
  closed?: boolean | undefined;
}

/** Your own patterns for the lines that a `LogView` shows as errors and warnings. */
export interface LevelPatterns {
  /** Matches the lines to show as errors. An error opens its section. */
  error?: RegExp | undefined;
  /** Matches the lines to show as warnings. */
  warning?: RegExp | undefined;
}

/** A copy of a pattern without the flags that keep state between lines, and with the flags in `more`. */
const stateless = ({ source, flags }: RegExp, more = '') =>
  new RegExp(source, flags.replace(/[dgy]/g, '') + more);

export function sectionFormat({ start, end, closed }: SectionPatterns): LogFormat {
  const [starts, ends] = [stateless(start, 'd'), end && stateless(end)];
  return {
    nests: !!ends,
    read(text) {
      const title = starts.exec(text)?.indices;
      const [from, to] = title?.[1] ?? [0, text.length];
      if (title) return { cues: [{ kind: 'start', closed }], shown: from < to ? { from, to } : undefined };
      const marker = ends?.exec(text)?.[0];
      return marker === undefined
        ? undefined
        : { cues: [{ kind: 'last' }], isMarkerOnly: marker.trim() === text.trim() };
    },
  };
}

export function levelFormat({ error, warning }: LevelPatterns): LogFormat {
  const [errors, warnings] = [error, warning].map((pattern) => pattern && stateless(pattern));
  return {
    read(text) {
      if (errors?.test(text)) return { level: 'error' };
      return warnings?.test(text) ? { level: 'warning' } : undefined;
    },
  };
}
