import { composeStory, type Meta, type StoryObj } from '@storybook/react-vite';
import { storyNameFromExport, toId } from 'storybook/internal/csf';
import { StoryLink } from '../../stories/support/StoryLink.js';

const files = import.meta.glob<{ default: Meta }>('../../stories/*.stories.tsx', { eager: true });

/** Every story as a component, by the id that its address ends with. */
const STORIES = new Map(
  Object.values(files).flatMap(({ default: meta, ...stories }) =>
    Object.entries<StoryObj>(stories).map(([name, story]) => [
      toId(meta.title!, storyNameFromExport(name)),
      composeStory(story, meta, {}, name),
    ]),
  ),
);

/** A story inside a page of the manual. Its script does not play, so it never takes the reader's focus. */
export function LiveStory({ id }: { id: string }) {
  const Story = STORIES.get(id);
  if (!Story)
    throw new Error(`There is no story "${id}". The stories are: ${[...STORIES.keys()].join(', ')}.`);
  // A playground's caption speaks of controls, which a page of the manual does not have.
  const caption =
    Story.parameters.controls?.disable === false ? '' : Story.parameters.docs?.description?.story;
  return (
    <figure className="page live-story sb-unstyled" data-scheme="dark">
      <div className="frame">
        <Story />
      </div>
      <figcaption>
        {caption} <StoryLink path={`/story/${id}`}>Open the story</StoryLink>
      </figcaption>
    </figure>
  );
}
