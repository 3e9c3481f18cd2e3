import type { LogFormat } from './log-format.js';

/** Sections of the app's own. Each pattern is tried on a line's text after its time. */
export interface SectionPatterns {
  /** The title is its first group, or else the line. */
  start: RegExp;
  /** With it sections nest, and without it one lasts until the next. A line that is all its match is left out. */
  end?: RegExp | undefined;
  /** Whether they start closed. @default false */
  closed?: boolean | undefined;
}

/** Further lines that stand out. An error opens its section. */
export interface LevelPatterns {
  error?: RegExp | undefined;
  warning?: RegExp | undefined;
}

/** A copy that keeps nothing from one line to the next, and says where its groups are. */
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
        : { cues: [{ kind: 'last' }], isBare: marker.trim() === text.trim() };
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
