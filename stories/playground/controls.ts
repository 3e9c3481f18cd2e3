// The controls that several playgrounds share. In each group, the common props come first.
import type { Args } from '@storybook/react-vite';
import { mintKeymap, viKeymap } from 'react-termline';
import { callback, choice, type Groups, oneOf, range, text, toggle } from './playground.js';
import * as values from './values.js';

/** The options of a terminal, which every view and the provider accept. */
export const terminal = {
  Look: {
    bell: oneOf(['visual', 'audible', 'none'], { hint: 'Press Backspace on an empty line.' }),
  },
  Prompt: {
    prompt: text('> '),
    greeting: text('', { remounts: true }),
    onLine: choice(
      { none: undefined, respond: values.respond, shout: values.shout },
      { hint: 'Enter a line.' },
    ),
    whileBusy: oneOf(['wait', 'edit'], { hint: 'Enter `wait`, and go on typing.' }),
    continuationPrompt: text('', { hint: 'Press Shift-Enter.' }),
    onEof: callback('Press Ctrl-d on an empty line.'),
    onError: callback('Enter `fail`.'),
  },
  Editing: {
    keymap: choice(
      { default: undefined, vi: viKeymap, mint: mintKeymap, custom: values.customKeys },
      { hint: 'With `custom`, F2 empties the line.' },
    ),
    complete: choice({ none: undefined, fruit: values.completeFruit }, { hint: 'Type `b`, and press Tab.' }),
    completionList: toggle(true, { hint: 'Type `ap`, and press Tab.' }),
    completionSuffix: toggle(true, { hint: 'Type `b`, and press Tab.' }),
    completionIgnoreCase: toggle(false, { hint: 'Type `B`, and press Tab.' }),
    multiline: toggle(true, { hint: 'Press Shift-Enter.' }),
    indent: toggle(false, { hint: 'Start a line with spaces, and press Shift-Enter.' }),
    maxLength: choice({ default: undefined, '10 characters': 10 }, { hint: 'Type a long line.' }),
    wordSeparators: choice(
      { default: undefined, 'only a slash': '/' },
      { hint: 'Type `src/my-app`, and press Alt-Backspace.' },
    ),
    submitPastedLines: toggle(false, { hint: 'Paste two lines.' }),
    onIdle: callback('Stop typing.'),
    idleDelay: range(1000, 100, 5000, { hint: 'Turn on `onIdle` too.' }),
  },
  History: {
    defaultHistory: choice(
      { none: undefined, git: values.gitHistory },
      { hint: 'Press Up.', remounts: true },
    ),
    persistHistory: choice(
      { none: undefined, playground: 'playground' },
      { hint: 'Enter a line, reload the page, and press Up.' },
    ),
    historySize: range(100, 0, 100, { hint: 'Enter some lines, and press Up.' }),
    historyUnique: toggle(false, { hint: 'Enter the same line twice, and press Up.' }),
  },
  Output: {
    wrapWords: toggle(false, { hint: 'Enter `demo`.' }),
    scrollback: choice(
      { default: undefined, '5 rows': 5 },
      { hint: 'Enter `demo` a few times, and scroll up.' },
    ),
    convertEol: toggle(true, { hint: 'Enter `demo`.' }),
    encoding: oneOf(['utf-8', 'latin1', 'shift_jis'], { hint: 'Enter `demo`.' }),
    clearKeepsScrollback: toggle(false, { hint: 'Enter `clear`, and scroll up.' }),
    transcript: toggle(false, { hint: 'Enter `clear`: nothing is erased.', remounts: true }),
  },
} satisfies Groups;

/** What both views accept besides. */
export const view = {
  Look: {
    theme: choice({ dark: 'dark', light: 'light', auto: 'auto', paper: values.paper }),
    rows: range(undefined, 1, 40),
    cols: choice({ default: undefined, '30 columns': 30, '60 columns': 60 }),
  },
  Prompt: {
    placeholder: text(''),
    defaultValue: text('', { remounts: true }),
    readOnly: toggle(false),
    autoFocus: toggle(false, { remounts: true }),
    onValueChange: callback('Type something.'),
  },
} satisfies Groups;

/** What the views that draw styled text accept. */
export const screen = {
  boldIsBright: toggle(false),
  minimumContrast: range(1, 1, 21),
  links: choice({ none: undefined, 'issue numbers': values.issueLinks }, { hint: 'Click #12.' }),
};

/** The args that a terminal's playground starts with. */
export const terminalArgs: Args = {
  prompt: '$ ',
  greeting: 'Type a line, or change a control.',
  onLine: 'respond',
  complete: 'fruit',
};
