import { example } from './support/example.js';

export default { title: 'Output', tags: ['autodocs'] };

/** 16, 256 and true colours, and every text style. */
export const Colours = example('examples/Colours', 'any text{Enter}', 'true colour');

/** Markup is opt-in, and interpolated values stay text. */
export const MarkupAndWrap = example(
  'examples/MarkupAndWrap',
  '%+b stays text{Enter}',
  'You typed %+b stays text',
);

/** Output never disturbs the line being typed. */
export const Progress = example('examples/Progress', '{Enter}keep typing', '100%');

/** An awaitable pager, over a status line that does not scroll. */
export const PagerAndStatus = example('examples/PagerAndStatus', '{Enter} ', '-- more --');

/** Live React elements in the log. */
export const Elements = example('examples/Elements', '3 9 4 12 7 15 6{Enter}', 'Chart of 7');

/** With `Images`, a screen draws sixel, iTerm2 and kitty images. */
export const Plots = example('examples/Plots', 'damped{Enter}', 'Plotted damped');

/** Two stock themes, and custom properties for your own. */
export const Themes = example('examples/Themes', 'hello{Enter}', 'hello');

/** A theme is an object of colours. Those for xterm.js and Windows Terminal work as they are. */
export const ThemeGallery = example('examples/ThemeGallery', 'ls', 'Dusk');

/** Only the rows in view are in the DOM. */
export const HundredThousandLines = example('examples/HundredThousandLines', '{Enter}', 'Printed 100,000');

/** Shaped and right-to-left scripts stay inside their columns. */
export const Scripts = example('examples/Scripts', 'echo שלום', 'echo שלום');

/** The page hears a sequence in the output, and draws each command's time beside its prompt. */
export const SequencesAndDecorations = example('examples/Sequences', 'copy{Enter}', 'took');
