import { example } from './support/example.js';

export default { title: 'Editing', tags: ['autodocs'] };

/** A key can name a command or run a function. */
export const KeymapOverrides = example('examples/KeymapOverrides', 'make{F2}', 'sudo make');

/** mintreadline's keys, with a one-line window and exit keys. */
export const MintKeymap = example('examples/MintKeymap', '-final{Enter}', 'report-final.txt');

/** The default keymap. The table follows the keys you press. */
export const KeyBindings = example('examples/KeyBindings', 'one two{Alt>}b{/Alt}{Alt>}u{/Alt}', 'one TWO');

/** Tab completes, then lists, then cycles. This completer is asynchronous. */
export const Completion = example('examples/Completion', 'git c{Tab}', 'cherry-pick');

/** Incremental search, and search by prefix. History starts with the lines of defaultHistory. */
export const Search = example('examples/Search', '{Control>}r{/Control}test', 'npm test');

/** A dim suggestion from history, and colour as you type. */
export const SuggestAndHighlight = example(
  'examples/SuggestAndHighlight',
  'select name from users where id = 4',
  '42 limit 1',
);

/** A secret read is masked, and kept out of the log and of history. */
export const Login = example('examples/Login', 'guest{Enter}sesame{Enter}', 'Welcome, guest');

/** A function says when the text is complete. */
export const MultiLine = example('examples/MultiLine', '[[1,{Enter}2]{Enter}', 'Valid: [1,2]');

/** Input methods work, and wide characters keep to the grid. */
export const JapaneseAndEmoji = example('examples/JapaneseAndEmoji', '寿司と🍵{Enter}', '4 graphemes');

/** Vi's modes, operators and text objects. The cursor's shape shows the mode. */
export const Vi = example('examples/Vi', 'say "one two"{Escape}ci"three{Escape}', 'say "three"');

/** The line wraps between words. Paste four lines or more, and they become one chip. A double click turns it into text. */
export const PasteChips = example('examples/PasteChips', 'Why does this fail? ', 'Why does this fail?');
