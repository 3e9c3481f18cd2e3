import type { ArgTypesEnhancer, StrictInputType } from 'storybook/internal/types';

/**
 * Completes the generated table of props. Types lose their `| undefined`, and defaults come from `@default`.
 * The props that have a control come first, in the playground's order. The other props follow in a group of their own.
 */
export const describeProps: ArgTypesEnhancer = ({ component, argTypes, initialArgs }) => {
  const props = Object(component).__docgenInfo?.props ?? {};

  function describe(name: string): StrictInputType {
    const row = argTypes[name]!;
    const { tsType, description = '' } = props[name] ?? {};
    const [text, defaultValue] = description.split('@default');
    const hasControl = name in initialArgs;
    return {
      ...row,
      // Storybook restores an arg from the address only if it fits this type, and a choice's arg is its label.
      type: hasControl ? { name: typeof initialArgs[name] as 'string' } : row.type,
      control: hasControl && row.control,
      description: [text.trim(), row.hint && `**Try it:** ${row.hint}`].filter(Boolean).join('\n\n'),
      table: {
        category: hasControl ? row.table?.category : 'Set in code',
        type: tsType && { summary: (tsType.raw ?? tsType.name).replace(' | undefined', '') },
        defaultValue: defaultValue && { summary: defaultValue.trim() },
      },
    };
  }

  const names = new Set([...Object.keys(initialArgs), ...Object.keys(argTypes).sort()]);
  return Object.fromEntries([...names].map((name) => [name, describe(name)]));
};
