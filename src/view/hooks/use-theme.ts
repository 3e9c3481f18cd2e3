import { applyTheme, type ThemeProp } from '../dom/theme.js';
import { useIsomorphicLayoutEffect } from './lifecycle.js';

/** The `data-theme` value to render. For a theme object, it can only be computed in a browser. */
export const themeName = (theme: ThemeProp): string | undefined =>
  typeof theme === 'string' ? theme : undefined;

/**
 * Applies a theme object's colours to an element. Pass `isShown` if the element is rendered conditionally.
 */
export function useTheme(find: () => HTMLElement | null | undefined, theme: ThemeProp, isShown = true): void {
  useIsomorphicLayoutEffect(() => {
    const element = find();
    return element && typeof theme === 'object' ? applyTheme(element, theme) : undefined;
  }, [JSON.stringify(theme), isShown]);
}
