import type { Args, Meta } from '@storybook/react-vite';
import { Fragment, type ReactElement } from 'react';
import { action } from 'storybook/actions';
import { snippetOf } from './snippet.js';
import { logEvent } from './values.js';

/** The control of one prop. */
export interface Control {
  /** How Storybook draws it. */
  input: { control: object; options?: unknown[] };
  /** What it starts at. The prop is left out at this value, so it must be the component's own default. */
  initial: unknown;
  /** The prop's value for each option, where the option is only a label. */
  values?: Record<string, unknown>;
  /** How to see the effect, if it does not show at once. */
  hint?: string;
  /** Whether the component reads the prop only when it mounts. A change then mounts it again. */
  remounts?: boolean;
}

/** Controls by prop name, under the name of their group. They are shown in this order. */
export type Groups = Record<string, Record<string, Control>>;

type Details = Pick<Control, 'hint' | 'remounts'>;

/** A switch. */
export const toggle = (initial: boolean, details?: Details): Control => ({
  input: { control: { type: 'boolean' } },
  initial,
  ...details,
});

/** A text box, for a prop that accepts any text. */
export const text = (initial: string, details?: Details): Control => ({
  input: { control: { type: 'text' } },
  initial,
  ...details,
});

/** A slider. Unlike a number box, it cannot be emptied or set to a value that the prop refuses. */
export const range = (initial: number | undefined, min: number, max: number, details?: Details): Control => ({
  input: { control: { type: 'range', min, max } },
  initial,
  ...details,
});

/** A choice of labelled values. It starts at the first. */
export const choice = (values: Record<string, unknown>, details?: Details): Control => ({
  input: { control: { type: 'inline-radio' }, options: Object.keys(values) },
  initial: Object.keys(values)[0],
  values,
  ...details,
});

/** A choice of strings. It starts at the first. */
export const oneOf = (options: string[], details?: Details): Control =>
  choice(Object.fromEntries(options.map((option) => [option, option])), details);

/** A callback that can be sent to the Actions panel. */
export const callback = (hint: string): Control =>
  choice({ none: undefined, 'log it': logEvent }, { hint: `${hint} The call shows in the Actions panel.` });

/** The parts of a stories file's `meta` that make a playground. `start` holds the args that differ from the defaults. */
export function playground(groups: Groups, start: Args, render: (props: Args) => ReactElement<object>): Meta {
  const controls = Object.entries(groups).flatMap(([group, members]) =>
    Object.entries(members).map(([name, control]) => ({ name, group, ...control })),
  );
  const mapControls = <Value,>(valueFor: (control: (typeof controls)[number]) => Value) =>
    Object.fromEntries(controls.map((control) => [control.name, valueFor(control)]));

  /** The props that `args` stand for. With `toActions`, the callbacks log to Storybook instead of the console. */
  function propsOf(args: Args, toActions = false): Args {
    const changed = controls.filter(({ name, initial }) => (args[name] ?? initial) !== initial);
    return Object.fromEntries(
      changed.map(({ name, values }) => {
        const value = values ? values[args[name]] : args[name];
        return [name, toActions && value === logEvent ? action(name) : value];
      }),
    );
  }

  return {
    args: { ...mapControls(({ initial }) => initial), ...start },
    argTypes: mapControls(({ input, group, hint, remounts }) => ({
      ...input,
      hint: [hint, remounts && 'A change starts the example again.'].filter(Boolean).join(' '),
      table: { category: group },
    })),
    parameters: {
      controls: { disable: false },
      actions: { disable: !controls.some(({ values = {} }) => Object.values(values).includes(logEvent)) },
      docs: {
        source: {
          language: 'tsx',
          transform: (_: string, { args }: { args: Args }) => snippetOf(render(propsOf(args))),
        },
      },
    },
    render(args) {
      const key = JSON.stringify(controls.filter(({ remounts }) => remounts).map(({ name }) => args[name]));
      return <Fragment key={key}>{render(propsOf(args, true))}</Fragment>;
    },
  };
}
