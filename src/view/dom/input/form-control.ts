// Handles the ways that a textarea changes without typing: form resets, scripts that set its value, and the
// Tab key.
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
  /** Updates the textarea from the store. */
  sync(): void;
  /** Applies any change in the element's value to the line. */
  applyValueChange(): void;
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

/**
 * Keeps a view's text when a form around it is reset. It is for views that are not fields. Returns a function
 * that stops.
 */
export const keepTextOnReset = (control: Control): (() => void) =>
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
    // WebKit moves the caret to the start after the focus event.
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

/**
 * Saves text typed before hydration. Call it first, because hydration resets a textarea to its default value.
 */
export function noteEarlyTyping(): void {
  for (const element of globalThis.document?.querySelectorAll<HTMLTextAreaElement>('.termline-control') ??
    []) {
    const { value, defaultValue, selectionStart, selectionEnd } = element;
    if (!started.has(element) && value !== defaultValue)
      typedEarly.set(element, [value, selectionStart, selectionEnd]);
  }
}

/** Adopts the text that the user typed in a server-rendered field before hydration. */
function adoptEarlyTyping({ element, port }: Control): void {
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

/** Makes a field respond to forms, scripts and Tab as an `<input>` does. Returns a function that stops. */
export function actAsInput(control: Control): () => void {
  const { element, mirror, port, sync, applyValueChange } = control;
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
  adoptEarlyTyping(control);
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
    listen(element, {
      change: applyValueChange,
      keydown: applyValueChange,
      select: applyValueChange,
      blur: endSearch,
    }),
  ];
  return stopAll(stops);
}
