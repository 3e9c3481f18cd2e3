import { abortError } from '../../core/reads/errors.js';
import { BOOLEAN, check, checkOptions, integer, type Rule, STRING } from '../../core/store/checks.js';
import { portOf } from '../../core/store/port.js';
import type { Keymap, Terminal } from '../../core/store/types.js';
import { ChoiceList } from './choice-list.js';
import { oneLine } from './plain-line.js';
import { ask, createQuestion, QUESTION_RULES, type QuestionOptions } from './question.js';

/** A choice for `select`: a string, or an object with a label to show and a value to return. */
export type Choice<Value = unknown> = string | { readonly label: string; readonly value: Value };
/** The result type for a choice: the string itself, or the object's `value`. */
export type Chosen<Item> = Item extends { readonly value: infer Value } ? Value : Item;

/** The options of `select`. */
export interface SelectOptions<Cancel = never> extends QuestionOptions<Cancel> {
  /** Lets the user tick several choices with Space. The result is then an array. @default false */
  multiple?: boolean | undefined;
  /** The maximum number of choices shown at once. @default 8 */
  rows?: number | undefined;
}

const CHOICES: Rule = ['a list of at least one choice', (value) => Array.isArray(value) && value.length > 0];
const CHOICE: Rule = [
  'a string, or an object with a `label`',
  (value) => typeof (Object(value).label ?? value) === 'string',
];

/**
 * Reads a line that filters `list`, until the user chooses with Enter or a click. Returns false if the user
 * cancels.
 */
async function choose(
  terminal: Terminal,
  question: string,
  list: ChoiceList,
  options: SelectOptions<unknown>,
): Promise<boolean> {
  const { rows = 8 } = options;
  const isCancellable = 'cancelValue' in options;
  const port = portOf(terminal);
  const { store } = port;
  let isShown = false;
  let isAnswered = false;
  /** The question and the `(1/20)` counter take one row each. */
  const height = () => Math.max(1, Math.min(rows, port.log.rows - 2));
  const show = () => store.setState({ menu: list.view(height()) });
  const move = (count: () => number, wraps: boolean) => () => {
    list.move(count(), wraps);
    show();
  };
  function tick() {
    list.tick();
    show();
  }
  function accept() {
    if (!list.hasAnswer) return port.ring();
    isAnswered = true;
    // Replace the filter text with the answer, so that the log shows the answer.
    port.send.replace(list.answerText, [0, port.state.buffer.text.length]);
    return port.line?.run('accept-line');
  }
  const [up, down] = [move(() => -1, true), move(() => 1, true)];
  const keymap: Keymap = {
    ArrowUp: up,
    'Ctrl-p': up,
    ArrowDown: down,
    'Ctrl-n': down,
    PageUp: move(() => -height(), false),
    PageDown: move(height, false),
    Enter: accept,
    'Shift-Enter': accept,
    'Ctrl-j': accept,
    'Ctrl-m': accept,
    'Ctrl-d': 'delete-char',
    ...(list.multiple && { Space: tick }),
  };

  function onShow(filter: string | undefined) {
    const wasShown = isShown;
    isShown = filter !== undefined && !isAnswered;
    if (isShown && (list.filter(filter!) || !wasShown)) show();
    else if (wasShown && !isShown) store.setState({ menu: null });
  }
  const onPick = (index: number) => list.point(index) && (list.multiple ? tick() : accept());

  const { reason } = await ask(terminal, {
    prompt: `${question} `,
    question: createQuestion(options, () => list.view(height(), false).lines),
    keymap,
    onShow,
    onPick,
    isCancellable,
    submitPastedLines: false,
  });
  if (reason === 'exit' && isCancellable) return false;
  if (reason !== 'accept' || !list.hasAnswer) throw abortError();
  return true;
}

/**
 * Asks the user to tick any number of choices, and resolves to an array of their values.
 *
 * @example
 * ```ts
 * const toppings = await select(terminal, 'Toppings?', ['ham', 'olives'], { multiple: true });
 * ```
 */
export function select<const Item extends Choice, const Cancel = never>(
  terminal: Terminal,
  question: string,
  choices: readonly Item[],
  options: SelectOptions<Cancel> & { multiple: true },
): Promise<Chosen<Item>[] | NoInfer<Cancel>>;
/**
 * Asks the user to choose from a list, and resolves to the chosen value. The arrows or a click choose, and
 * typing filters the list. It runs in the foreground, so it shows even while the `onLine` prompt is open.
 *
 * @example
 * ```ts
 * const region = await select(terminal, 'Region?', [
 *   { label: 'Europe', value: 'eu' },
 *   { label: 'United States', value: 'us' },
 * ]);
 * ```
 */
export function select<const Item extends Choice, const Cancel = never>(
  terminal: Terminal,
  question: string,
  choices: readonly Item[],
  options?: SelectOptions<Cancel> & { multiple?: false | undefined },
): Promise<Chosen<Item> | NoInfer<Cancel>>;
/** Asks the user to choose from a list. Resolves to one value, or to an array if `multiple` is true. */
export function select<const Item extends Choice, const Cancel = never>(
  terminal: Terminal,
  question: string,
  choices: readonly Item[],
  options?: SelectOptions<Cancel>,
): Promise<Chosen<Item> | Chosen<Item>[] | NoInfer<Cancel>>;
export function select(
  terminal: Terminal,
  question: string,
  choices: readonly Choice[],
  options: SelectOptions<unknown> = {},
): Promise<unknown> {
  check('question', question, STRING);
  check('choices', choices, CHOICES);
  for (const choice of choices) check('A choice', choice, CHOICE);
  const { multiple = false, signal } = checkOptions(options, {
    multiple: BOOLEAN,
    rows: integer(1, 1000),
    ...QUESTION_RULES,
  });
  const items = choices.map((choice) =>
    typeof choice === 'string' ? { label: choice, value: choice } : choice,
  );
  const list = new ChoiceList(
    items.map(({ label }) => oneLine(label)),
    multiple,
  );
  return terminal.foreground(
    async (own) => {
      if (!(await choose(own, question, list, options))) return options.cancelValue;
      const values = list.answer.map((index) => items[index]!.value);
      return multiple ? values : values[0];
    },
    { signal },
  );
}
