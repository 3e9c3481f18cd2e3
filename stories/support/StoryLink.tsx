import type { MouseEvent, ReactNode } from 'react';
import { NAVIGATE_URL } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';

interface StoryLinkProps {
  /** A page of Storybook, such as `/story/basics--drop-in`. By default, the page that is open. */
  path?: string | undefined;
  /** The id of a heading on that page. */
  anchor?: string | undefined;
  children: ReactNode;
}

/** A link to another page of Storybook. It changes the page without a reload, and also works in a new tab. */
export function StoryLink({ path, anchor, children }: StoryLinkProps) {
  const frame = new URLSearchParams(location.search);
  const currentPath = `/${frame.get('viewMode') ?? 'story'}/${frame.get('id')}`;
  const address = `?path=${path ?? currentPath}${anchor ? `#${anchor}` : ''}`;

  function navigate(event: MouseEvent) {
    const isInStorybook = window.parent !== window;
    if (!isInStorybook || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    addons.getChannel().emit(NAVIGATE_URL, address);
    if (anchor && (path ?? currentPath) === currentPath)
      document.getElementById(decodeURIComponent(anchor))?.scrollIntoView();
  }

  return (
    <a href={`./${address}`} target="_top" onClick={navigate}>
      {children}
    </a>
  );
}
