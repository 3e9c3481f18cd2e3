import type { StoryObj } from '@storybook/react-vite';
import type { ComponentType } from 'react';
import { expect, userEvent, waitFor } from 'storybook/test';

const components = import.meta.glob<ComponentType>('./{examples,programs}/*.tsx', {
  eager: true,
  import: 'default',
});
const sources = import.meta.glob<string>('./{examples,programs}/*.tsx', {
  eager: true,
  import: 'default',
  query: '?raw',
});

const FIELD = 'textarea, input.own';

/** One key of a script: a letter, a name in braces, or a key that is held around others. */
const KEY = /\{(\w+)>\}.*?\{\/\1\}|\{\{|\[\[|\{.*?\}|\[.*?\]|./gsu;

/** Whether the visitor has pressed a key or clicked since the story began to play. */
let hasVisitor = false;
for (const type of ['keydown', 'pointerdown'])
  addEventListener(type, (event) => (hasVisitor ||= event.isTrusted), { capture: true });

/** Returns whether it has typed all of `keys`, and the visitor has not taken over. */
async function typeUntilVisitor(keys: string): Promise<boolean> {
  for (const [key] of keys.matchAll(KEY)) {
    if (hasVisitor) break;
    await userEvent.keyboard(key);
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
  return !hasVisitor;
}

/** A play function that types `keys` into the first terminal, and waits until it shows `shown`. */
export const typing =
  (keys: string, shown: string) =>
  async ({ canvasElement }: { canvasElement: HTMLElement }): Promise<void> => {
    hasVisitor = false;
    await waitFor(() => expect(canvasElement.querySelector(FIELD)).not.toBeNull(), { timeout: 60_000 });
    const field = canvasElement.querySelector<HTMLTextAreaElement>(FIELD)!;
    if (!hasVisitor) field.focus({ preventScroll: true });
    if (!(await typeUntilVisitor(keys))) return;
    const text = () =>
      field.closest('.termline-scroller')?.parentElement?.textContent ??
      field.value + canvasElement.textContent;
    await waitFor(() => expect(hasVisitor ? shown : text()).toContain(shown), { timeout: 10_000 });
  };

/** A story that renders the file at `path`, shows that file as its source, and tries it out. */
export function example(path: string, keys: string, shown: string): StoryObj {
  const Example = components[`./${path}.tsx`]!;
  return {
    render: () => <Example />,
    parameters: { docs: { source: { code: sources[`./${path}.tsx`], language: 'tsx' } } },
    play: typing(keys, shown),
  };
}
