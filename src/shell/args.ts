export interface Argument {
  /** The text, with its quotes and escapes resolved. */
  value: string;
  /** The first kind of quote used in it, or ''. */
  quote: '' | '"' | "'" | '`';
  /** Where it stands in the line, quotes included. */
  start: number;
  end: number;
}

export interface ParsedArgs {
  /** Every argument, options included. */
  args: Argument[];
  /** The values of the arguments that are neither options nor options' values. */
  positionals: string[];
  /** Each option by name, without its dashes: its value, or `true`. */
  options: Record<string, string | true>;
}

/** Splits a line into arguments. `unclosed` is the offset of a quote that never ends, or -1. */
export function splitArgs(line: string): { args: Argument[]; unclosed: number } {
  const args: Argument[] = [];
  let current: Argument | undefined;
  let unclosed = -1;
  for (let at = 0; at < line.length; at++) {
    const char = line[at]!;
    const quote = line[unclosed];
    if (!quote && /\s/.test(char)) {
      current = undefined;
      continue;
    }
    if (!current) {
      current = { value: '', quote: '', start: at, end: at };
      args.push(current);
    }
    const next = line[at + 1];
    // Inside quotes a backslash escapes only that quote and itself, so paths and patterns pass through.
    if (char === '\\' && next && (!quote || next === quote || next === '\\')) current.value += line[++at];
    else if (char === quote) unclosed = -1;
    else if (!quote && (char === '"' || char === "'" || char === '`')) {
      unclosed = at;
      current.quote ||= char;
    } else current.value += char;
    current.end = at + 1;
  }
  return { args, unclosed };
}

/** Escapes whatever `splitArgs` would otherwise act on. */
export const escapeArg = (value: string): string => value.replace(/[\s"'`\\]/g, '\\$&');

/**
 * Splits a line into arguments and reads its options: `-a`, `-abc`, `--name` and `--name=value`. The options named in
 * `valued` also take `-n 5`, `-n5` and `--name value`. `--` ends the options. Throws on an unclosed quote.
 */
export function parseArgs(
  line: string,
  { valued = [] }: { valued?: readonly string[] | undefined } = {},
): ParsedArgs {
  const { args, unclosed } = splitArgs(line);
  if (unclosed >= 0) throw new SyntaxError(`Unclosed ${line[unclosed]} quote at column ${unclosed + 1}.`);
  const positionals: string[] = [];
  const options: ParsedArgs['options'] = Object.create(null);
  let ended = false;
  for (let at = 0; at < args.length; at++) {
    const { value, start } = args[at]!;
    const following = (name: string, dashes: string) => {
      const next = args[++at];
      if (!next) throw new SyntaxError(`The option ${dashes}${name} needs a value.`);
      return next.value;
    };
    // A quoted or escaped dash, and a negative number, start no option.
    if (ended || line[start] !== '-' || /^-(\.?\d|$)/.test(value)) positionals.push(value);
    else if (value === '--') ended = true;
    else if (value.startsWith('--')) {
      const [, name = '', given] = /^--([^=]*)(?:=(.*))?/s.exec(value)!;
      options[name] = given ?? (valued.includes(name) ? following(name, '--') : true);
    } else {
      const letters = [...value.slice(1)];
      for (let letter = letters.shift(); letter; letter = letters.shift()) {
        const takes = valued.includes(letter) || letters[0] === '=';
        if (!takes) options[letter] = true;
        else
          options[letter] = letters.length
            ? letters.splice(0).join('').replace(/^=/, '')
            : following(letter, '-');
      }
    }
  }
  return { args, positionals, options };
}
