import { checkCommand, paste, pasteInField } from '../../core/editor/commands.js';
import { setText } from '../../core/editor/set-text.js';
import type { EditorState } from '../../core/editor/state.js';
import { createErrorGuard } from '../../core/reads/errors.js';
import { HISTORY_SIZE, HistoryList } from '../../core/reads/history-list.js';
import { LINE } from '../../core/reads/open-line.js';
import { MAX_LINE } from '../../core/reads/type-ahead.js';
import { check, integer, STRING } from '../../core/store/checks.js';
import { clean, cleanPasted } from '../../core/text/strings.js';
import type { TargetSource } from '../../view/dom/menu-target.js';
import { ElementEvents } from './element-events.js';
import { ElementLine, type SharedHookState } from './element-line.js';
import {
  isTextarea,
  type Readline,
  type ReadlineControls,
  type ReadlineOptions,
  type TextElement,
} from './readline-types.js';

type RenderState = Pick<Readline, 'message' | 'mode'>;
export const INITIAL_RENDER_STATE: RenderState = { message: '', mode: 'insert' };

/** The state of one `useReadline`: its options, its history, and the line of the element that has its ref. */
export class HookState implements SharedHookState, TargetSource {
  options: ReadlineOptions & { historySize: number };
  readonly report: SharedHookState['report'];
  readonly attempt: SharedHookState['attempt'];
  readonly history: HistoryList;
  readonly controls: ReadlineControls;
  readonly #listeners = new Set<() => void>();
  #renderState = INITIAL_RENDER_STATE;
  #line: ElementLine | undefined;
  #events: ElementEvents | undefined;
  #refElement: TextElement | null = null;
  /** Edits that were requested before there was an element. */
  #waiting: ((line: ElementLine) => void)[] = [];
  #hasWarned = false;

  constructor(options: ReadlineOptions) {
    let kept: { history: readonly string[] } = { history: [] };
    const setState = (state: typeof kept) => {
      kept = state;
    };
    this.options = { ...options, historySize: options.historySize ?? HISTORY_SIZE };
    ({ report: this.report, attempt: this.attempt } = createErrorGuard(this));
    this.history = new HistoryList({ getState: () => kept, setState }, this, this.report);
    this.controls = Object.assign(this.#createControls(), { [LINE]: () => this.#line?.read });
  }

  readonly renderState = (): RenderState => this.#renderState;
  readonly current = (): ElementLine | undefined => this.#line;

  readonly watch = (changed: () => void) => {
    this.#listeners.add(changed);
    return () => void this.#listeners.delete(changed);
  };

  readonly ref = (element: TextElement | null): void => {
    this.#refElement = element;
    // An inline merged ref is called with `null` and then the element on every render. That must not reset
    // the line.
    if (element) this.#follow();
    else queueMicrotask(() => this.#follow());
  };

  configure(options: ReadlineOptions): void {
    const before = this.options;
    this.options = { ...options, historySize: options.historySize ?? HISTORY_SIZE };
    this.history.configure(before);
    this.#line?.refresh();
  }

  show(message: string, { modal }: EditorState): void {
    const mode = modal?.mode ?? 'insert';
    if (message !== this.#renderState.message || mode !== this.#renderState.mode)
      this.#publish({ message, mode });
  }

  #publish(renderState: RenderState): void {
    this.#renderState = renderState;
    for (const listener of this.#listeners) listener();
  }

  #follow(): void {
    const element = this.#refElement;
    if (element === (this.#line?.element ?? null)) return;
    this.#events?.stop();
    this.#line?.stop();
    this.#line = this.#events = undefined;
    this.#renderState = INITIAL_RENDER_STATE;
    if (element && this.#isUsable(element)) {
      this.#line = new ElementLine(element, this);
      this.#events = new ElementEvents(this.#line, this);
    }
    this.#publish(this.#renderState);
    // Wait until after React's commit, because React would miss an input event dispatched during it.
    if (this.#waiting.length) queueMicrotask(() => this.#waiting.splice(0).forEach(this.#edit));
  }

  #isUsable(element: TextElement): boolean {
    const isText = /^(INPUT|TEXTAREA)$/.test(element.tagName);
    if (!this.#hasWarned && (!isText || element.selectionStart === null)) {
      this.#hasWarned = true;
      console.warn(
        isText
          ? `useReadline() has no keys in an <input type="${element.type}">, whose selection the browser hides. Use type="text" with inputMode.`
          : `useReadline() needs its ref on an <input> or a <textarea>, and has it on a <${element.localName}>. With MUI, use inputRef.`,
      );
    }
    return isText;
  }

  readonly #edit = (edit: (line: ElementLine) => void): void => {
    const line = this.#line;
    if (line) line.act(() => edit(line));
    else this.#waiting.push(edit);
  };

  #createControls(): ReadlineControls {
    return {
      insert: (text) => {
        check('text', text, STRING);
        this.#edit(({ read, element, editor }) => {
          const command = (isTextarea(element) ? paste : pasteInField)(cleanPasted(text));
          if (editor.search) read.applyFromApp(command);
          else read.edit(command);
        });
      },
      setLine: (text, cursor) => {
        check('text', text, STRING);
        if (cursor !== undefined) check('cursor', cursor, integer(0, MAX_LINE));
        const place = cursor === undefined ? undefined : clean(text.slice(0, cursor)).length;
        this.#edit(({ read, element }) =>
          read.edit((state) =>
            setText(state, isTextarea(element) ? clean(text) : clean(text).replaceAll('\n', ' '), place),
          ),
        );
      },
      run: (command) => {
        checkCommand(command);
        this.#edit((line) => line.read.run(command, '', line.owner));
      },
      addHistory: (line) => {
        check('line', line, STRING);
        this.history.add(line);
      },
    };
  }
}
