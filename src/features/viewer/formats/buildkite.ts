import type { LogFormat } from './log-format.js';

export const buildkite: LogFormat = {
  hint: /(?:---|~~~|\+\+\+|\^\^\^) /g,
  read(text) {
    if (/^\^\^\^ \+\+\+ *$/.test(text)) return { cues: [{ kind: 'expand' }], isMarkerOnly: true };
    if (!/^(---|~~~|\+\+\+) .*\S/.test(text)) return undefined;
    return { cues: [{ kind: 'start', closed: text[0] !== '+' }], shown: { from: 4 } };
  },
};
