import type { Completer } from '../../core/reads/read-types.js';
import { startsWith } from '../../core/text/strings.js';
import { escapeArg, splitArgs } from './args.js';

/** A file or a directory, as listed for `pathCompleter`. */
export interface DirectoryEntry {
  /** The name, without its path. */
  name: string;
  /** Whether the entry is a directory. */
  directory?: boolean | undefined;
}

/** The options of `pathCompleter`. */
export interface PathCompleterOptions {
  /**
   * Returns the entries of a directory. `directory` is the typed path up to and including its last separator,
   * or '' for the current directory.
   */
  list(
    directory: string,
    signal: AbortSignal,
  ): readonly DirectoryEntry[] | PromiseLike<readonly DirectoryEntry[]>;
  /** The path separator. @default '/' */
  separator?: '/' | '\\' | undefined;
  /**
   * Decides which entries are offered. By default, names that start with a dot are offered only after the
   * user types the dot.
   */
  filter?: ((entry: DirectoryEntry) => boolean) | undefined;
}

/**
 * Creates a completer for file paths. Names with spaces are escaped, or quoted if the separator is a
 * backslash.
 */
export function pathCompleter({ list, separator = '/', filter }: PathCompleterOptions): Completer {
  if (typeof list !== 'function') throw new TypeError('list must be a function that lists a directory.');
  if (separator !== '/' && separator !== '\\')
    throw new TypeError(`separator must be "/" or "\\"; got "${separator}".`);
  return (_, { text, cursor, signal, ignoreCase }) => {
    // A backslash separator must not act as an escape. Replace it with NUL, which a line never contains.
    const { args, unclosed } = splitArgs(
      text.slice(0, cursor).replaceAll('\\', separator === '/' ? '\\' : '\0'),
    );
    const word = args.at(-1)?.end === cursor ? args.at(-1) : undefined;
    const typed = word?.value.replaceAll('\0', '\\') ?? '';
    const directory = typed.slice(0, typed.lastIndexOf(separator) + 1);
    const stem = typed.slice(directory.length);
    const offered = filter ?? (({ name }) => stem.startsWith('.') || !name.startsWith('.'));

    const answer = (entries: readonly DirectoryEntry[]) => {
      const matches = entries.filter((entry) => startsWith(entry.name, stem, ignoreCase) && offered(entry));
      const needsQuote = separator === '\\' && matches.some(({ name }) => /[\s'`]/.test(directory + name));
      const quote = text[unclosed] ?? (needsQuote ? '"' : '');
      const unquoted = (path: string) => (separator === '/' ? escapeArg(path) : path);
      const quoteValue = (path: string) =>
        quote ? quote + path.replaceAll(quote, `\\${quote}`) : unquoted(path);
      const items = matches.map((entry) => ({
        text: quoteValue(directory + entry.name) + (entry.directory ? '' : quote),
        display: entry.name + (entry.directory ? separator : ''),
        suffix: entry.directory ? separator : ' ',
      }));
      return { from: word?.start ?? cursor, items: items.sort((a, b) => (a.text < b.text ? -1 : 1)) };
    };
    const entries = list(directory, signal);
    return 'then' in entries ? entries.then(answer) : answer(entries);
  };
}
