import type { StoryObj } from '@storybook/react-vite';
import { type ComponentType, lazy, Suspense } from 'react';
import { sourceOf } from './sources.js';
import { typing } from './typing.js';

// Loaded on demand, since some examples bring a whole shell or parser with them.
const modules = import.meta.glob<{ default: ComponentType }>('../{examples,programs}/*.tsx');

interface ExampleOptions {
  /** Props for the example's component. */
  props?: object;
  /** The script does not play if this returns `true`, for example because it would change what the visitor has stored. */
  skipScript?: () => boolean;
}

/** A story that renders the file at `path` and shows it as its code. Its script types `keys`, and waits for the text `shown`. */
export function example(path: string, keys: string, shown: string, options: ExampleOptions = {}): StoryObj {
  const Example = lazy(modules[`../${path}.tsx`]!);
  return {
    render: () => (
      <Suspense>
        <Example {...options.props} />
      </Suspense>
    ),
    parameters: { docs: { source: { code: sourceOf(`${path}.tsx`), language: 'tsx' } } },
    play: (context) => (options.skipScript?.() ? undefined : typing(keys, shown)(context)),
  };
}
