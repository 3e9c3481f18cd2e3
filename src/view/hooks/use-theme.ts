import { applyTheme, type ThemeProp } from '../dom/theme.js';
import { useCommit } from './lifecycle.js';

/** The `data-theme` to render. That of an object is known only in a browser. */
export const themeName = (theme: ThemeProp): string | undefined =>
  typeof theme === 'string' ? theme : undefined;

/** Gives an element the colours of a theme object. With `isShown`, the element may come and go. */
export function useTheme(find: () => HTMLElement | null | undefined, theme: ThemeProp, isShown = true): void {
  useCommit(() => {
    const element = find();
    return element && typeof theme === 'object' ? applyTheme(element, theme) : undefined;
  }, [JSON.stringify(theme), isShown]);
}
