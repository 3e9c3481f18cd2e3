// What a form, a script and the Tab key do to a textarea without typing in it.
import type { TerminalPort } from '../../../core/store/port.js';
import { fireMissingChange } from '../change-event.js';
import { listen, stopAll } from '../listen.js';
import { rootOf } from '../surroundings.js';
import { watchReset } from './form-reset.js';
import type { Mirror } from './mirror.js';

interface Control {
  readonly element: HTMLTextAreaElement;
  readonly mirror: Mirror;
  readonly port: TerminalPort;
  /** Shows the store. */
  sync(): void;
  /** Applies to the line whatever has been done to the element's value. */
  takeUp(): void;
}

const oneLine = (value: string) => value.replace(/\r?\n/g, ' ');

function followReset({ element, mirror, sync }: Control, before: () => void): () => void {
  return watchReset(
    element,
    () => {
      before();
      mirror.beginReset();
    },
    () => {
      mirror.endReset();
      sync();
    },
  );
}

/** A view that is no field outlasts the reset of a form around it. Returns a function that stops. */
export const outlastReset = (control: Control): (() => void) =>
  followReset(control, () => {
    control.element.defaultValue = control.element.value;
  });

function selectOnTab({ element, port, sync }: Control): () => void {
  let isTabbing = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const note = (event: Event) => {
    isTabbing = event.type === 'keydown' && (event as KeyboardEvent).key === 'Tab';
  };
  function selectAll() {
    port.line?.select(0, port.state.buffer.text.length);
    sync();
  }
  function focus() {
    if (!isTabbing) return;
    selectAll();
    // WebKit goes on to put the caret at the start.
    timer = setTimeout(() => element.selectionEnd || selectAll());
  }
  const stops = [
    listen(element.ownerDocument, { keydown: note, keyup: note, pointerdown: note }, { capture: true }),
    listen(element, { focus }),
    () => clearTimeout(timer),
  ];
  return stopAll(stops);
}

const started = /* @__PURE__ */ new WeakSet<Element>();
const typedEarly = /* @__PURE__ */ new WeakMap<Element, readonly [value: string, from: number, to: number]>();

/** Call it ahead of hydration, in which React writes a textarea's default over whatever has been typed after it. */
export function noteEarlyTyping(): void {
  for (const element of globalThis.document?.querySelectorAll<HTMLTextAreaElement>('.termline-control') ??
    []) {
    const { value, defaultValue, selectionStart, selectionEnd } = element;
    if (!started.has(element) && value !== defaultValue)
      typedEarly.set(element, [value, selectionStart, selectionEnd]);
  }
}

/** Takes over what was typed before the field came to life, in a page that a server has rendered. */
function takeOver({ element, port }: Control): void {
  if (started.has(element)) return;
  started.add(element);
  const early = typedEarly.get(element);
  if (early && element.value === element.defaultValue) {
    element.value = early[0];
    element.setSelectionRange(early[1], early[2]);
  }
  if (element.value === element.defaultValue) return;
  port.draft.setByApp(oneLine(element.value));
  port.draft.isDirty = true;
}

/** Makes a field answer to them as an `<input>` does. Returns a function that stops. */
export function actAsInput(control: Control): () => void {
  const { element, mirror, port, sync, takeUp } = control;
  function setByApp(value: string, isDirty = true) {
    port.draft.isDirty = isDirty;
    port.draft.setByApp(oneLine(value));
    mirror.forget();
    sync();
  }
  function endSearch() {
    const { buffer, input } = port.state;
    port.line?.select(input?.anchor ?? buffer.cursor, buffer.cursor);
  }
  takeOver(control);
  const stops = [
    mirror.watchValue(setByApp),
    followReset(control, () => setByApp(element.defaultValue, false)),
    selectOnTab(control),
    fireMissingChange(element),
    // In the capture phase, because the app's own handler may empty the field.
    listen(
      rootOf(element),
      { submit: ({ target }) => target === element.form && port.line?.formSubmitted() },
      { capture: true },
    ),
    // `setRangeText` sends no `input` event, and scripts that fill in forms may send none.
    listen(element, { change: takeUp, keydown: takeUp, select: takeUp, blur: endSearch }),
  ];
  return stopAll(stops);
}
