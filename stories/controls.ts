import type { Meta } from '@storybook/react-vite';
import { type LineContext, mintKeymap } from 'react-termline';
import { action } from 'storybook/actions';

/** A control that picks one of a few values that no text box could hold. */
export const choice = (mapping: Record<string, unknown>) => ({
  control: { type: 'select' as const },
  options: Object.keys(mapping),
  mapping,
});

const range = (min: number, max: number) => ({ control: { type: 'range' as const, min, max } });
const logged = (name: string) => choice({ none: undefined, 'log to Actions': action(name) });
const answer =
  (reply: (line: string) => string) =>
  (line: string, { terminal }: LineContext) =>
    terminal.println(reply(line));

export const sharedArgs = {
  prompt: '$ ',
  greeting: 'Type a line, or change a control.',
  onLine: answer((line) => `You typed: ${line}`),
};

export const sharedArgTypes: Meta['argTypes'] = {
  onLine: choice({
    echo: sharedArgs.onLine,
    shout: answer((line) => line.toUpperCase()),
    fail: () => Promise.reject(new Error('That went wrong.')),
  }),
  complete: choice({ none: undefined, fruit: () => ['apple', 'apricot', 'avocado', 'banana'] }),
  keymap: choice({ default: undefined, mintKeymap, 'F2 clears the line': { F2: 'kill-whole-line' } }),
  cols: range(10, 120),
  rows: range(1, 40),
  idleDelay: range(100, 5000),
  onEof: logged('onEof'),
  onError: logged('onError'),
  onIdle: logged('onIdle'),
};
