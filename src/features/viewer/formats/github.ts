// GitHub Actions' workflow commands, as printed and as stored in its logs. Azure Pipelines uses the stored
// form too.
import type { Level, LineReading, LogFormat, Replacement, SectionCue } from './log-format.js';

/** `::name key=value,key=value::`, as a step prints it. */
const PRINTED = /^\s*::([a-z]+)(?: (.*?))?::/i;
/** `##[name key=value;key=value]`, as the runner stores it. */
const STORED = /^\s*##\[([a-z-]+)(?: ([^\]]*))?\]/i;
const COMMAND_LINE = '[command]';

const LABELS: Record<Level, string> = {
  error: 'Error: ',
  warning: 'Warning: ',
  notice: 'Notice: ',
  debug: 'Debug: ',
  command: '',
  section: '',
};
/** The names that have a meaning only in a stored log. */
const STORED_ONLY = ['command', 'section'];

/** A command's properties, by lower-case name. */
type Properties = ReadonlyMap<string, string>;

function readProperties(text: string, separator: string, escapes: RegExp): Properties {
  const properties = new Map<string, string>();
  for (const property of text.trim().split(separator)) {
    const [name, ...value] = property.split('=');
    const decoded = value.join('=').replace(escapes, decodeURIComponent);
    if (decoded) properties.set(name!.trim().toLowerCase(), decoded.replace(/[\r\n]+/g, ' '));
  }
  return properties;
}

/** Decodes the message of a printed command, which starts at `from`. Newlines at its end are left out. */
const messageReplacements = (text: string, from: number): Replacement[] =>
  Array.from(text.slice(from).matchAll(/(?:%0[AD])+|%25/g), ({ 0: escaped, index }) => {
    const to = from + index + escaped.length;
    const decoded = decodeURIComponent(escaped).replace(/\r\n?/g, '\n');
    return { from: from + index, to, text: to === text.length && decoded !== '%' ? '' : decoded };
  });

/** The location and title of an annotation, such as `a.ts:3:5-9: Title: `. */
function annotationOf(properties: Properties): string {
  const range = (name: string, endName: string) =>
    [...new Set([properties.get(name), properties.get(endName)])].filter(Boolean).join('-');
  const position = [range('line', 'endline'), range('col', 'endcolumn')].filter(Boolean).join(':');
  const file = properties.get('file');
  const place = file ? file + (position && `:${position}`) : position && `line ${position}`;
  return [place, properties.get('title')].map((part) => (part ? `${part}: ` : '')).join('');
}

/**
 * Reads the markers around each step of a composite action. Steps can nest, and the start of a step ends any
 * open group.
 */
function readStep(name: string, properties: Properties, from: number): LineReading | undefined {
  const id = properties.get('id') ?? '';
  if (name === 'start-action')
    return {
      cues: [{ kind: 'end' }, { kind: 'start', name: id, time: 0 }],
      shown: { from, label: properties.get('display') ?? id },
    };
  if (name !== 'end-action') return undefined;
  const seconds = Number(properties.get('duration_ms')) / 1000;
  const end: SectionCue = { kind: 'end', name: id, time: Number.isFinite(seconds) ? seconds : undefined };
  const hasFailed = properties.get('conclusion') === 'failure';
  return { cues: hasFailed ? [{ kind: 'end' }, { kind: 'expand' }, end] : [end], isMarkerOnly: true };
}

export const github: LogFormat = {
  hint: /::[dewgn]|##\[|\[command\]/gi,
  closesWhenDone: true,
  read(text) {
    if (text.startsWith(COMMAND_LINE)) return { level: 'command', shown: { from: COMMAND_LINE.length } };
    const printed = PRINTED.exec(text);
    const [token = '', given = '', list = ''] = printed ?? STORED.exec(text) ?? [];
    const name = given.toLowerCase();
    if (!name || (printed && STORED_ONLY.includes(name))) return undefined;
    const from = token.length;
    const properties = printed
      ? readProperties(list, ',', /%(?:0[AD]|3A|2C|25)/g)
      : readProperties(list, ';', /%(?:0[AD]|3B|5D|25)/g);
    // The runner has decoded a stored message already.
    const replacements = printed ? messageReplacements(text, from) : [];
    if (name === 'group') return { cues: [{ kind: 'start' }], shown: { from, replacements } };
    if (name === 'endgroup') return { cues: [{ kind: 'end' }], isMarkerOnly: true };
    if (!Object.hasOwn(LABELS, name)) return readStep(name, properties, from);
    const label = LABELS[name as Level] + annotationOf(properties);
    return { level: name as Level, shown: { from, label, replacements } };
  },
};
