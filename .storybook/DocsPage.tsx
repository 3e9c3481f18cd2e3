import { Controls, Description, Primary, Stories, Title, useOf } from '@storybook/addon-docs/blocks';

/** The docs page of a stories file. It shows each story once, and a component's props under its playground. */
export function DocsPage() {
  const { component } = useOf('meta', ['meta']).preparedMeta;
  return (
    <>
      <Title />
      <Description />
      {component && (
        <>
          <Primary />
          <div style={{ overflowX: 'auto' }}>
            <Controls />
          </div>
        </>
      )}
      <Stories includePrimary={!component} title="Examples" />
    </>
  );
}
