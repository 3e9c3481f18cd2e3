import type { Completer } from '../../core/reads/read-types.js';
import { portOf } from '../../core/store/port.js';
import type { LineContext, Terminal } from '../../core/store/types.js';
import { textWidth } from '../../core/text/cells.js';
import { type ParsedArgs, parseArgs, splitArgs } from './args.js';
import { completeArgument } from './complete-argument.js';
import { nearest } from './nearest-name.js';

/** The exit code that a shell gives an unknown command. */
const NOT_FOUND = 127;
/** The exit code that a shell gives a line that it cannot parse. */
const SYNTAX_ERROR = 2;

/** The second argument of a command's `run`: the terminal, the abort signal and the parsed arguments. */
export interface CommandContext extends LineContext, ParsedArgs {
  /** The whole line, as entered. */
  line: string;
}

/** One command for `createCommands`. */
export interface Command {
  /** A one-line description, shown by `help`. */
  description?: string;
  /** How to call the command, shown by `help <name>`. */
  usage?: string;
  /** The options that take a value; see `parseArgs`. */
  valued?: readonly string[];
  /** Completes the command's arguments. It is a list of words, or a completer function. */
  complete?: readonly string[] | Completer;
  /**
   * Runs the command, with the words after its name. If it returns or resolves to a string, a number or a
   * React element, that result is printed.
   */
  run(args: string[], context: CommandContext): unknown;
}

/** What `createCommands` returns. Spread it into a view's props or a terminal's options. */
export interface CommandProps {
  /** Runs the command that the line names. */
  onLine(line: string, context: Pick<LineContext, 'terminal' | 'signal'> & Partial<LineContext>): unknown;
  /** Completes command names and their arguments. */
  complete: Completer;
}

function unknownCommand(name: string, table: Map<string, Command>): string {
  const guess = nearest(name, [...table.keys()]);
  return `Unknown command "${name}". ${guess ? `Did you mean "${guess}"?` : 'Type "help" for a list.'}`;
}

function help(table: Map<string, Command>, name?: string): string {
  if (name !== undefined) {
    const command = table.get(name);
    if (!command) return unknownCommand(name, table);
    return [`Usage: ${command.usage ?? name}`, command.description].filter(Boolean).join('\r\n');
  }
  const names = [...table.keys()].sort();
  const width = Math.max(...names.map(textWidth)) + 2;
  const describe = (each: string) =>
    ' '.repeat(width - textWidth(each)) + (table.get(each)!.description ?? '');
  return names.map((each) => `\x1b[1m${each}\x1b[22m${describe(each).trimEnd()}`).join('\r\n');
}

function showResult(terminal: Terminal, result: unknown): void {
  if (typeof result === 'string' || typeof result === 'number' || typeof result === 'bigint')
    terminal.println(result);
  else if ('$$typeof' in Object(result))
    terminal.printNode(result as Parameters<Terminal['printNode']>[0], { rows: 'auto' });
}

const namesOf = (table: Map<string, Command>) =>
  [...table.keys()].sort().map((text) => ({ text, description: table.get(text)!.description }));

const builtIns = (table: Map<string, Command>): Record<string, Command> => ({
  help: {
    description: 'Describe the commands',
    usage: 'help [command]',
    complete: () => namesOf(table),
    run: ([name]) => help(table, name),
  },
  clear: { description: 'Clear the screen', run: (_, { terminal }) => terminal.clear() },
  history: {
    description: 'List the lines entered',
    run(_, { terminal }) {
      const { history } = terminal.store.getState();
      for (const [index, line] of history.entries())
        terminal.println(`${String(index + 1).padStart(4)}  ${line}`);
    },
  },
});

/**
 * Turns a table of commands into the `onLine` and `complete` props. It adds the commands `help`, `clear` and
 * `history`.
 *
 * @example
 * ```tsx
 * const commands = createCommands({
 *   echo: { description: 'Print the arguments', run: (args) => args.join(' ') },
 * });
 *
 * const Console = () => <TermScreen prompt="$ " {...commands} />;
 * ```
 */
export function createCommands(commands: Readonly<Record<string, Command>>): CommandProps {
  const table = new Map<string, Command>();
  for (const [name, command] of Object.entries({ ...builtIns(table), ...commands })) {
    if (typeof command?.run !== 'function')
      throw new TypeError(`The command "${name}" needs a run function.`);
    table.set(name, command);
  }
  return {
    onLine(line, given) {
      // An app may call this with a context of its own.
      const setExitCode = (code: number) => portOf(given.terminal).programs.setExitCode(given.signal, code);
      const context = { chips: [], setExitCode, ...given };
      const [first] = splitArgs(line).args;
      if (!first) return undefined;
      const command = table.get(first.value);
      const show = (result: unknown) => {
        if (!context.signal.aborted) showResult(context.terminal, result);
      };
      let parsed: ParsedArgs;
      try {
        parsed = parseArgs(line, { valued: command?.valued });
      } catch (error) {
        context.setExitCode(SYNTAX_ERROR);
        return show((error as SyntaxError).message); // the user's typo, so it does not go to onError
      }
      if (!command) context.setExitCode(NOT_FOUND);
      if (!command) return show(unknownCommand(first.value, table));
      const args = parsed.args.slice(1);
      const values = args.map(({ value }) => value);
      const result = command.run(values, {
        ...context,
        ...parsed,
        args,
        positionals: parsed.positionals.slice(1),
        line,
      });
      return 'then' in Object(result) ? Promise.resolve(result).then(show) : show(result);
    },
    complete(_, context) {
      const [first] = splitArgs(context.text).args;
      const atName = !first || context.cursor <= first.end;
      const source = atName ? namesOf(table) : table.get(first.value)?.complete;
      return completeArgument(typeof source === 'function' ? source : () => source, context);
    },
  };
}
