import { useMemo } from 'react';
import { BOOLEAN, check, checkOptions, OBJECT, PATTERN, type Rule } from '../../core/store/checks.js';
import type { Reader } from './cues.js';
import { buildkite } from './formats/buildkite.js';
import { github } from './formats/github.js';
import { gitlab } from './formats/gitlab.js';
import {
  type LevelPatterns,
  levelFormat,
  type SectionPatterns,
  sectionFormat,
} from './formats/own-formats.js';

/** A CI service whose log markers a `LogView` can turn into sections. */
export type SectionFormat = 'github' | 'gitlab' | 'buildkite';

/** GitLab is read first, because its markers come before the text of their line. */
const SERVICES = { gitlab, github, buildkite };

const SECTIONS: Rule = [
  'a list of "github", "gitlab" or "buildkite", and of { start, end, closed }',
  (value) => Array.isArray(value) && value.every((each) => OBJECT[1](each) || Object.hasOwn(SERVICES, each)),
];

const withPatterns = (_: string, value: unknown) => (PATTERN[1](value) ? String(value) : value);

/**
 * Returns the settings for reading a log. They are memoised by the content of the props, because apps often
 * write those props inline.
 */
export function useReader(
  sections: readonly (SectionFormat | SectionPatterns)[],
  levels: LevelPatterns | undefined,
  showsTimestamps: boolean,
): Reader {
  check('sections', sections, SECTIONS);
  const own = sections.filter((each) => typeof each !== 'string');
  for (const patterns of own) {
    checkOptions(patterns, { start: PATTERN, end: PATTERN, closed: BOOLEAN });
    check("A section's start", patterns.start, PATTERN);
  }
  if (levels !== undefined) check('levels', levels, OBJECT);
  const hasLevels = Object.keys(checkOptions(levels ?? {}, { error: PATTERN, warning: PATTERN })).length > 0;
  return useMemo(() => {
    const services = Object.entries(SERVICES).flatMap(([name, format]) =>
      sections.includes(name as SectionFormat) ? format : [],
    );
    return {
      showsTimestamps,
      formats: [...services, ...own.map(sectionFormat), ...(hasLevels ? [levelFormat(levels!)] : [])],
    };
  }, [JSON.stringify([sections, levels], withPatterns), showsTimestamps]);
}
