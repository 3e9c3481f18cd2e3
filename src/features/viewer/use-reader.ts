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

/** A CI service, whose markers make sections. */
export type SectionFormat = 'github' | 'gitlab' | 'buildkite';

/** GitLab's come first in their line, since they were erased before its text came. */
const SERVICES = { gitlab, github, buildkite };

const SECTIONS: Rule = [
  'a list of "github", "gitlab" or "buildkite", and of { start, end, closed }',
  (value) => Array.isArray(value) && value.every((each) => OBJECT[1](each) || Object.hasOwn(SERVICES, each)),
];

const withPatterns = (_: string, value: unknown) => (PATTERN[1](value) ? String(value) : value);

/** How a log is read. It stays the same object for as long as the props read the same, since those are often written in place. */
export function useReader(
  sections: readonly (SectionFormat | SectionPatterns)[],
  levels: LevelPatterns | undefined,
  showsTimes: boolean,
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
      showsTimes,
      formats: [...services, ...own.map(sectionFormat), ...(hasLevels ? [levelFormat(levels!)] : [])],
    };
  }, [JSON.stringify([sections, levels], withPatterns), showsTimes]);
}
