import { abortError } from '../../core/reads/errors.js';
import { BOOLEAN, check, checkOptions, integer, type Rule, STRING } from '../../core/store/checks.js';
import { portOf } from '../../core/store/port.js';
import type { Keymap, Terminal } from '../../core/store/types.js';
import { ChoiceList } from './choice-list.js';
import { oneLine } from './plain-line.js';
import { ask, createQuestion, QUESTION_RULES, type QuestionOptions } from './question.js';

export type Choice<Value = unknown> = string | { readonly label: string; readonly value: Value };
/** What choosing gives: the string, or the `value`. */
export type Chosen<Item> = Item extends { readonly value: infer Value } ? Value : Item;

/** The options of `select`. */
export interface SelectOptions<Cancel = never> extends QuestionOptions<Cancel> {
  /** Whether Space ticks any number of choices. The result is then an array. @default false */
  multiple?: boolean | undefined;
  /** The most choices that are shown at once. @default 8 */
  rows?: number | undefined;
}

const CHOICES: Rule = ['a list of at least one choice', (value) => Array.isArray(value) && value.length > 0];
const CHOICE: Rule = [
  'a string, or an object with a `label`',
  (value) => typeof (Object(value).label ?? value) === 'string',
];

/** Reads a line that filters `list`, until Enter or a click finds an answer in it. Returns whether one has. */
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
  /** The question and the count of what is left out take a row each. */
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
    // The answer takes the place of the filter, and so is what the log keeps.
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

/** Offers choices in the foreground: the arrows or a click pick one, and typing filters them. */
export function select<const Item extends Choice, const Cancel = never>(
  terminal: Terminal,
  question: string,
  choices: readonly Item[],
  options: SelectOptions<Cancel> & { multiple: true },
): Promise<Chosen<Item>[] | NoInfer<Cancel>>;
export function select<const Item extends Choice, const Cancel = never>(
  terminal: Terminal,
  question: string,
  choices: readonly Item[],
  options?: SelectOptions<Cancel> & { multiple?: false | undefined },
): Promise<Chosen<Item> | NoInfer<Cancel>>;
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
