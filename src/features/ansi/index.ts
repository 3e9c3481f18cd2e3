// The `react-termline/ansi` entry. It is not a client module, so a Server Component can render `Ansi` itself.
export type { Theme, ThemeProp } from '../../view/dom/theme.js';
export { Ansi, type AnsiProps } from './Ansi.js';
