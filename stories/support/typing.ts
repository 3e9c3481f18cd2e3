import { expect, userEvent, waitFor } from 'storybook/test';

/** Where a script types: the first field that can be edited or, failing that, a read-only view. */
const findField = (root: HTMLElement) =>
  root.querySelector<HTMLTextAreaElement>('textarea:not([readonly]), input[name=q]') ??
  root.querySelector('textarea');

/** One key of a script: a letter, a name in braces, or a key that is held around others. */
const KEY = /\{(\w+)>\}.*?\{\/\1\}|\{\{|\[\[|\{.*?\}|\[.*?\]|./gsu;

/** Whether the visitor has pressed a key or clicked since the story began to play, in it or in the controls. */
let hasVisitor = false;
/** The field in which a script is in the middle of a line. */
let unfinishedField: HTMLElement | undefined;
for (const type of ['keydown', 'pointerdown']) {
  const notice = (event: Event) => {
    if (!event.isTrusted) return;
    hasVisitor = true;
    // Ctrl-u removes the script's unfinished line, which would otherwise be the start of the visitor's own.
    const field = unfinishedField;
    unfinishedField = undefined;
    for (const key of ['e', 'u'])
      field?.dispatchEvent(
        new KeyboardEvent('keydown', { key, ctrlKey: true, bubbles: true, cancelable: true }),
      );
  };
  addEventListener(type, notice, { capture: true });
  frameElement?.ownerDocument.addEventListener(type, notice, { capture: true });
}

/** What a play function gets from Storybook. */
interface PlayContext {
  canvasElement: HTMLElement;
  abortSignal: AbortSignal;
  args: object;
  initialArgs: object;
}

/** A play function that types `keys` into the story, and waits until it shows `shown`. It stops when the visitor takes over. */
export const typing =
  (keys: string, shown: string) =>
  async ({ canvasElement, abortSignal, args, initialArgs }: PlayContext): Promise<void> => {
    // With controls that the visitor has changed, the script could fail, or add to a stored history.
    if (JSON.stringify(args) !== JSON.stringify(initialArgs)) return;
    hasVisitor = false;
    const isStopped = () => hasVisitor || abortSignal.aborted;
    await waitFor(() => expect(isStopped() || findField(canvasElement)).toBeTruthy(), { timeout: 60_000 });
    if (isStopped()) return;
    const field = findField(canvasElement)!;
    field.focus({ preventScroll: true });
    for (const [key] of keys.matchAll(KEY)) {
      if (isStopped()) return;
      unfinishedField = key === '{Enter}' ? undefined : field;
      await userEvent.keyboard(key);
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
    unfinishedField = undefined;
    // The caption above the story must not count as its output.
    const story = canvasElement.querySelector('.story') ?? canvasElement;
    await waitFor(() => expect(isStopped() ? shown : field.value + story.textContent).toContain(shown), {
      timeout: 20_000,
    });
  };
