import { useContext, useInsertionEffect } from 'react';
import { useScreen } from '../../view/components/screen-context.js';
import { TerminalContext } from '../../view/hooks/context.js';
import { useLatest } from '../../view/hooks/lifecycle.js';
import { enableImages, imagesOf } from './enable-images.js';
import { type ImageOptions, withDefaults } from './image-options.js';

/**
 * Turns on inline images while it is mounted, as `enableImages` does. It is a child of a `TermScreen` or a `LogView`.
 *
 * @example
 * <TermScreen terminal={terminal}>
 *   <Images />
 * </TermScreen>
 */
export function Images(options: ImageOptions): null {
  useScreen('<Images>');
  const terminal = useContext(TerminalContext)!;
  const limits = withDefaults(options);
  const latest = useLatest(limits);
  // These effects run before any that print, such as the greeting's. React also keeps them while it hides the view.
  useInsertionEffect(() => enableImages(terminal, latest.current), [terminal, latest]);
  useInsertionEffect(() => {
    imagesOf(terminal)!.limits = limits;
  });
  return null;
}
