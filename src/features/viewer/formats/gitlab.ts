import type { LogFormat, SectionCue } from './log-format.js';

function cueOf(sectionMarker: string): SectionCue {
  const [, kind, time, name, options] = /^section_(start|end):(\d+):([^[]+)(.*)/.exec(sectionMarker)!;
  return {
    kind: kind as 'start' | 'end',
    name: name!,
    time: /\bhide_duration=true\b/.test(options!) ? undefined : Number(time),
    closed: /\bcollapsed=true\b/.test(options!),
  };
}

export const gitlab: LogFormat = {
  // The hint never matches: GitLab's markers are erased from the text, and arrive in `sectionMarkers`.
  hint: /^(?!)/g,
  nests: true,
  read(text, sectionMarkers) {
    const cues: SectionCue[] = [];
    for (const cue of sectionMarkers.map(cueOf)) {
      // Drop a section that starts and ends in the same line. It has no lines, and the text is not its title.
      const start = cues.findLastIndex(
        ({ kind, name }) => cue.kind === 'end' && kind === 'start' && name === cue.name,
      );
      if (start < 0) cues.push(cue);
      else cues.length = start;
    }
    const name = cues.findLast(({ kind }) => kind === 'start')?.name;
    if (text || !sectionMarkers.length) return { cues };
    return name ? { cues, shown: { from: 0, label: name } } : { cues, isMarkerOnly: true };
  },
};
