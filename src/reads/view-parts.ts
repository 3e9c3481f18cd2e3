// What a view, or an app's own input, adds to the line that it shows. Each is kept under the view's `owner`.
import type { Picker } from './line-completion.js';

/** What shows completions in place of the printed list. */
export const pickers = /* @__PURE__ */ new WeakMap<object, Picker>();

/** While an input method is composing, the way to commit that. The app's own input comes after it. */
export const composers = /* @__PURE__ */ new WeakMap<object, () => void>();
