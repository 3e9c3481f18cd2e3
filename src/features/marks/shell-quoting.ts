// The ways in which shells encode a command or a directory inside an OSC string.

const fromBytes = (bytes: readonly number[]) => new TextDecoder().decode(Uint8Array.from(bytes));

/** Decodes `%20` and the like. A percent sign that starts no valid code stays as it is. */
export const decodePercents = (text: string): string =>
  text.replace(/(?:%[\da-f]{2})+/gi, (codes) =>
    fromBytes(
      codes
        .slice(1)
        .split('%')
        .map((code) => Number.parseInt(code, 16)),
    ),
  );

/** Decodes VS Code's escapes, which are `\\` and `\x3b`. */
export const decodeVsCode = (text: string): string =>
  text.replace(/\\(?:\\|x([\da-f]{2}))/gi, (_, code?: string) =>
    code ? String.fromCharCode(Number.parseInt(code, 16)) : '\\',
  );

const CONTROLS: Record<string, string> = {
  n: '\n',
  t: '\t',
  r: '\r',
  a: '\x07',
  b: '\b',
  e: '\x1b',
  E: '\x1b',
  f: '\f',
  v: '\v',
};

/** Decodes the inside of `$'…'`. A run of octal or hexadecimal codes is UTF-8. */
const decodeDollarQuotes = (text: string) =>
  text.replace(
    /((?:\\[0-7]{1,3}|\\x[\da-fA-F]{1,2})+)|\\(.)/gs,
    (_, codes: string | undefined, char: string) =>
      codes
        ? fromBytes(
            codes
              .slice(1)
              .split('\\')
              .map((code) =>
                code[0] === 'x' ? Number.parseInt(code.slice(1), 16) : Number.parseInt(code, 8),
              ),
          )
        : (CONTROLS[char] ?? char),
  );

/** Undoes the shell's `printf %q`, with which kitty's scripts send a command. */
export const unquote = (text: string): string =>
  text.replace(
    /\\(.)|\$'((?:[^'\\]|\\.)*)'|'([^']*)'|"((?:[^"\\]|\\.)*)"/gs,
    (_, escaped?: string, dollar?: string, single?: string, double?: string) =>
      escaped ?? single ?? double?.replace(/\\([$`"\\])/g, '$1') ?? decodeDollarQuotes(dollar!),
  );
