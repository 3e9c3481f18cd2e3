import type { ArgTypesEnhancer, StrictInputType } from 'storybook/internal/types';

/** A control for a prop, from its type as written. Functions have none, unless a story offers a choice of them. */
function controlFor(type: string): Partial<StrictInputType> {
  const options = [...type.matchAll(/'(\w+)'/g)].map(([, option]) => option);
  if (options.length) return { control: { type: 'inline-radio' }, options };
  const kind = ({ boolean: 'boolean', string: 'text', number: 'number' } as const)[
    type.split(' ')[0] as 'string'
  ];
  return { control: kind ? { type: kind } : false };
}

/** Completes the generated table of props: types without `undefined`, defaults from `@default`, and controls. */
export const describeProps: ArgTypesEnhancer = ({ component, argTypes }) => {
  const props = Object(component).__docgenInfo?.props ?? {};
  const rows = Object.entries(argTypes).map(([name, row]) => {
    if (!props[name]?.tsType) return [name, row];
    const { tsType, description = '' } = props[name];
    const type = (tsType.raw ?? tsType.name).replace(' | undefined', '');
    const [text, fallback] = description.split('@default');
    const table = {
      ...row.table,
      type: { summary: type },
      defaultValue: fallback && { summary: fallback.trim() },
    };
    return [
      name,
      { ...row, ...(!row.mapping && !Object(row.control).max && controlFor(type)), description: text, table },
    ];
  });
  return Object.fromEntries(rows);
};
