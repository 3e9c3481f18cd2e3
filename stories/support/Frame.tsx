import type { Decorator } from '@storybook/react-vite';

/** Puts a story on a page, under its name and one line about it. Programs take the page's theme too. */
export const framed: Decorator = (Story, { name, title, parameters, globals, viewMode }) => {
  if (parameters.bare) return <Story />;
  return (
    <div className="page" data-scheme={globals.scheme} data-program={title === 'Programs' || undefined}>
      <section className="frame">
        {viewMode === 'story' && (
          <header>
            <h1>{title.startsWith('Components/') ? `${title.split('/')[1]}: ${name}` : name}</h1>
            <p>{parameters.docs?.description?.story?.replaceAll('`', '')}</p>
          </header>
        )}
        <div className="story">
          <Story />
        </div>
      </section>
    </div>
  );
};
