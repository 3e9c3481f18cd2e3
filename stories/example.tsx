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

/** A play function that types `keys` into the first terminal, and waits until it shows `shown`. */
export const typing =
  (keys: string, shown: string) =>
  async ({ canvasElement }: { canvasElement: HTMLElement }): Promise<void> => {
    await waitFor(() => expect(canvasElement.querySelector('textarea')).not.toBeNull(), { timeout: 60_000 });
    const field = canvasElement.querySelector('textarea')!;
    field.focus({ preventScroll: true });
    if (keys) await userEvent.keyboard(keys, { delay: 25 });
    const text = () =>
      field.closest('.termline-scroller')?.parentElement?.textContent ??
      field.value + canvasElement.textContent;
    await waitFor(() => expect(text()).toContain(shown), { timeout: 10_000 });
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
