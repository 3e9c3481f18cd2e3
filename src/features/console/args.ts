/** One word of a command line, from `parseArgs`. */
export interface Argument {
  /** The text, with its quotes and escapes resolved. */
  value: string;
  /** The first quote character used in the argument, or ''. */
  quote: '' | '"' | "'" | '`';
  /** The offset in the line where the argument starts, including any quote. */
  start: number;
  /** The offset just after the argument, including any quote. */
  end: number;
}

/** The result of `parseArgs`. */
export interface ParsedArgs {
  /** Every argument, options included. */
  args: Argument[];
  /** The values of the arguments that are neither options nor options' values. */
  positionals: string[];
  /** Each option's value, or `true` for a flag. The keys have no dashes. */
  options: Record<string, string | true>;
}

const isQuote = (char: string): char is '"' | "'" | '`' => '"\'`'.includes(char);

/**
 * Inside quotes, a backslash escapes only that quote or a backslash, so paths and patterns stay unchanged.
 */
const isEscapable = (char: string | undefined, quote: string | undefined) =>
  char !== undefined && (!quote || char === quote || char === '\\');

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
    if (char === '\\' && isEscapable(line[at + 1], quote)) current.value += line[++at];
    else if (char === quote) unclosed = -1;
    else if (!quote && isQuote(char)) {
      unclosed = at;
      current.quote ||= char;
    } else current.value += char;
    current.end = at + 1;
  }
  return { args, unclosed };
}

/** Escapes the characters that are special to `splitArgs`. */
export const escapeArg = (value: string): string => value.replace(/[\s"'`\\]/g, '\\$&');

const DASH_OR_NUMBER = /^-(\.?\d|$)/;

interface OptionReader {
  options: ParsedArgs['options'];
  valued: readonly string[];
  /** Takes the next argument as the value of `option`. */
  valueFor(option: string): string;
}

function readLong(word: string, { options, valued, valueFor }: OptionReader): void {
  const [, name = '', given] = /^--([^=]*)(?:=(.*))?/s.exec(word)!;
  options[name] = given ?? (valued.includes(name) ? valueFor(`--${name}`) : true);
}

function readLetters(word: string, { options, valued, valueFor }: OptionReader): void {
  const letters = [...word.slice(1)];
  const valuedAt = letters.findIndex((letter, at) => valued.includes(letter) || letters[at + 1] === '=');
  for (const letter of valuedAt < 0 ? letters : letters.slice(0, valuedAt)) options[letter] = true;
  const letter = letters[valuedAt];
  const given = letters.slice(valuedAt + 1).join('');
  if (letter) options[letter] = given ? given.replace(/^=/, '') : valueFor(`-${letter}`);
}

/**
 * Splits a line into arguments and parses its options: `-a`, `-abc`, `--name` and `--name=value`. Options
 * listed in `valued` also accept `-n 5`, `-n5` and `--name value`. `--` ends the options. Throws a
 * `SyntaxError` for an unclosed quote or a missing value.
 *
 * @example
 * ```ts
 * const { positionals, options } = parseArgs('head -n 5 "my file"', { valued: ['n'] });
 * // positionals is ['head', 'my file'], and options is { n: '5' }
 * ```
 */
export function parseArgs(
  line: string,
  { valued = [] }: { valued?: readonly string[] | undefined } = {},
): ParsedArgs {
  const { args, unclosed } = splitArgs(line);
  if (unclosed >= 0) throw new SyntaxError(`Unclosed ${line[unclosed]} quote at column ${unclosed + 1}.`);
  const positionals: string[] = [];
  const options: ParsedArgs['options'] = Object.create(null);
  const rest = args.values();
  const reader: OptionReader = {
    options,
    valued,
    valueFor(option) {
      const next: Argument | undefined = rest.next().value;
      if (!next) throw new SyntaxError(`The option ${option} needs a value.`);
      return next.value;
    },
  };
  let ended = false;
  for (const { value, start } of rest) {
    // A quoted or escaped dash does not start an option.
    const isOption = !ended && line[start] === '-' && !DASH_OR_NUMBER.test(value);
    if (!isOption) positionals.push(value);
    else if (value === '--') ended = true;
    else if (value.startsWith('--')) readLong(value, reader);
    else readLetters(value, reader);
  }
  return { args, positionals, options };
}
