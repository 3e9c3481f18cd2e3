// GitHub Actions' workflow commands, and the form that they have in its stored logs, which Azure Pipelines shares.
import type { Level, LogFormat } from './log-format.js';

const COMMAND = /^(?:::(group|endgroup|error|warning|notice|debug)(?: .*?)?::|##\[([a-z]+)\]|\[(command)\])/;
const LABELS: Record<Level, string> = {
  error: 'Error: ',
  warning: 'Warning: ',
  notice: 'Notice: ',
  debug: 'Debug: ',
  command: '',
  section: '',
};

export const github: LogFormat = {
  hint: /::[dewgn]|##\[|\[command\]/g,
  closesWhenDone: true,
  read(text) {
    const [token, ...names] = COMMAND.exec(text) ?? [];
    const name = names.find(Boolean) ?? '';
    const from = token?.length ?? 0;
    if (name === 'group') return { cues: [{ kind: 'start' }], shown: { from } };
    if (name === 'endgroup')
      return text.slice(from).trim() ? undefined : { cues: [{ kind: 'end' }], isBare: true };
    return Object.hasOwn(LABELS, name)
      ? { level: name as Level, shown: { from, label: LABELS[name as Level] } }
      : undefined;
  },
};
