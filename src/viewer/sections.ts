import type { Cue } from './cues.js';

export interface Section {
  readonly start: Cue;
  readonly parent: Section | undefined;
  /** The line after its last; `Infinity` until it has ended. */
  end: number;
  /** Whether it is shown open, until a person decides. */
  open: boolean;
  /** Whether a later line has asked for it to be open. */
  wanted: boolean;
  seconds?: number | undefined;
}

const isGitHubs = ({ start }: Section) => start.format === 'github';

/** The sections that some markers make, in the order that they start. */
export function sectionsOf(markers: Iterable<Cue>): Section[] {
  const sections: Section[] = [];
  const running: Section[] = [];

  /** Ends the innermost section of the marker's format and name, and all inside that. */
  function end({ format, name, line, time }: Cue): void {
    const depth = running.findLastIndex(({ start }) => start.format === format && start.name === name);
    for (const section of depth < 0 ? [] : running.splice(depth)) {
      section.end = line;
      if (isGitHubs(section)) section.open = section.wanted;
      if (section.start.name === name && time !== undefined) section.seconds = time - section.start.time!;
    }
  }

  for (const marker of markers) {
    const { kind, format } = marker;
    // Only GitLab's sections nest.
    if (kind === 'end' || (kind === 'start' && format !== 'gitlab')) end(marker);
    if (kind === 'start') {
      const section = {
        start: marker,
        parent: running.at(-1),
        end: Infinity,
        open: !marker.closed,
        wanted: false,
      };
      sections.push(section);
      running.push(section);
    } else if (kind === 'error' || kind === 'expand') {
      for (const section of running) section.open = section.wanted = true;
    }
  }
  return sections;
}

export const holds = ({ start, end }: Section, first: number, last = first): boolean =>
  last > start.line && first < end;

/** Such as `1m 05s`. */
export function duration(seconds: number): string {
  const [hours, minutes, rest] = [seconds / 3600, (seconds / 60) % 60, seconds % 60].map((part) =>
    Math.floor(Math.max(0, part)),
  );
  const padded = (part = 0) => String(part).padStart(2, '0');
  if (hours) return `${hours}h ${padded(minutes)}m ${padded(rest)}s`;
  return minutes ? `${minutes}m ${padded(rest)}s` : `${rest}s`;
}
