// How to tell that each control has taken effect. controls.spec.ts runs these.
//
// `to` is the control's new value, and `given` holds other args that it needs. `keys` are then sent to the story:
// `[Tab]` is a key, and any other text is typed. A function gets the page and the story's element.
// The story's state, as `describeStory` writes it, must then match `shows`, or no longer match `hides`.
// With `changes`, the matched text must differ from what it was without the change.

const paste = (text) => async (page) => {
  await page.evaluate((data) => navigator.clipboard.writeText(data), text);
  await page.keyboard.press('Control+v');
};
const click = (selector, options) => (_, story) => story.locator(selector).first().click(options);
const label = (keys) => ({ to: 'New words', keys, shows: /New words/ });

const DEMO = ['demo', '[Enter]'];
const TWO_LINES = ['one', '[Enter]', 'two', '[Enter]'];
const UP_TWICE = ['[ArrowUp]', '[ArrowUp]', '!'];
const FIND = ['[Control+f]'];

const TERMINAL = {
  theme: { to: 'light', shows: /data-theme="light"/ },
  rows: { to: 5, changes: /height: \d+/ },
  cols: { to: '30 columns', shows: /cols="30"/ },
  cursorShape: { to: 'bar', shows: /data-shape="bar"/ },
  cursorBlink: { to: true, shows: /data-blink/ },
  boldIsBright: { to: true, keys: DEMO, changes: /<span[^>]*>Bold red/ },
  minimumContrast: { to: 15, keys: DEMO, changes: /<span[^>]*>grey/ },
  bell: { to: 'none', keys: ['[Backspace]'], hides: /flashed: true/ },
  scrollMargin: {
    to: 12,
    given: { variant: 'line', cols: '30 columns' },
    keys: ['x'.repeat(60)],
    changes: /text-indent: \S+/,
  },

  prompt: { to: 'new> ', shows: /^new>/m },
  greeting: label(),
  onLine: { to: 'shout', keys: TWO_LINES, shows: /^TWO/m },
  placeholder: label(),
  defaultValue: { to: 'ls', shows: /^\$ ls/m },
  readOnly: { to: true, keys: ['abc'], hides: /^\$ abc/m },
  autoFocus: { to: true, isUnfocused: true, shows: /focused: true/ },
  whileBusy: { to: 'edit', keys: ['wait', '[Enter]', 'abc'], shows: /^\$ abc/m, within: 2000 },
  continuationPrompt: { to: '... ', keys: ['a', '[Shift+Enter]', 'b'], shows: /^\.\.\. b/m },
  onValueChange: { to: 'log it', keys: ['a'], shows: /called: .*onValueChange/ },
  onEof: { to: 'log it', keys: ['[Control+d]'], shows: /called: .*onEof/ },
  onError: { to: 'log it', keys: ['fail', '[Enter]'], shows: /called: .*onError/ },

  keymap: { to: 'custom', keys: ['abc', '[F2]', 'd'], shows: /^\$ d/m },
  complete: { to: 'none', keys: ['b', '[Tab]'], hides: /banana/ },
  completionList: { to: false, keys: ['ap', '[Tab]'], hides: /apple +apricot/ },
  completionSuffix: { to: false, keys: ['b', '[Tab]', '!'], shows: /banana!/ },
  completionIgnoreCase: { to: true, keys: ['B', '[Tab]'], shows: /banana/ },
  suggest: { to: true, keys: [...TWO_LINES, 'o', '[End]', '!'], shows: /^\$ one!/m },
  softWrap: {
    to: true,
    given: { cols: '30 columns' },
    keys: [paste('aaaaaaaaaaaaaaaaaaaaaaaa unbroken')],
    shows: /^unbroken/m,
  },
  highlight: { to: 'numbers', keys: ['a 42'], shows: /<span[^>]*>42</ },
  multiline: { to: false, keys: ['a\\', '[Enter]'], shows: /You typed: a\\/ },
  indent: { to: true, keys: ['  a', '[Shift+Enter]', 'b'], shows: /^ {2}b/m },
  maxLength: { to: '10 characters', keys: ['0123456789', 'x'], hides: /9x/ },
  wordSeparators: { to: 'only a slash', keys: ['src/my-app', '[Alt+Backspace]', '!'], shows: /src\/!/ },
  submitPastedLines: { to: true, keys: [paste('one\ntwo\n')], shows: /You typed: two/ },
  onIdle: { to: 'log it', given: { idleDelay: 100 }, shows: /called: .*onIdle/ },
  idleDelay: {
    to: 100,
    given: { onIdle: 'log it', idleDelay: 5000 },
    keys: ['a'],
    shows: /called: .*onIdle/,
    within: 4000,
  },

  defaultHistory: { to: 'git', keys: ['[ArrowUp]'], shows: /git push/ },
  persistHistory: { to: 'playground', keys: TWO_LINES, shows: /stored: .*two/ },
  historySize: { to: 1, keys: [...TWO_LINES, ...UP_TWICE], shows: /two!/ },
  historyUnique: { to: true, keys: [...TWO_LINES, 'two', '[Enter]', ...UP_TWICE], shows: /one!/ },

  links: { to: 'issue numbers', keys: DEMO, shows: /role="link"/ },
  wrapWords: {
    to: true,
    keys: DEMO,
    hides: /^(?!<|Sentences|that|are|longer|than|one|row|wrap).* row wrap\./m,
  },
  scrollback: { to: '5 rows', keys: Array(4).fill(DEMO).flat(), changes: /scrollHeight: \d+/ },
  convertEol: { to: false, keys: DEMO, hides: /^The end/m },
  encoding: { to: 'latin1', keys: DEMO, shows: /cafÃ©/ },
  clearKeepsScrollback: { to: true, keys: [...DEMO, 'clear', '[Enter]'], changes: /scrollHeight: \d+/ },
  transcript: { to: true, keys: [...DEMO, 'clear', '[Enter]'], shows: /^The end/m },
};

const LOG_END = /^[^<\n]*Finished/m;

/** By the name of the component, in lower case. */
export const PROBES = {
  termscreen: { ...TERMINAL, variant: { to: 'output', hides: /^\$/m } },
  readlinetextarea: {
    ...TERMINAL,
    variant: { to: 'line', hides: /^Type a line/m },
    clearKeepsScrollback: TERMINAL.transcript,
  },
  terminalprovider: TERMINAL,
  logview: {
    theme: TERMINAL.theme,
    rows: TERMINAL.rows,
    lineNumbers: { to: false, hides: /data-line="45"/ },
    timestamps: { to: false, hides: /^[^<\n]*11:19:20/m },
    wrap: { to: false, shows: /data-wrap="false"/ },
    wrapWords: { to: true, changes: /^\S* ?Sentences.*\n/m },
    boldIsBright: { to: true, changes: /<span[^>]*>✗/ },
    minimumContrast: { to: 15, changes: /<span[^>]*>\(see/ },
    labels: { to: 'German', shows: /Zeitstempel/ },
    text: { to: 'short', shows: /^two/m },
    src: { to: 'a small file', shows: /Fetched from src: café/ },
    filter: { to: 'part 1', hides: LOG_END },
    startAt: { to: 'top', hides: LOG_END },
    selectedLines: { to: '6 to 8', shows: /data-selected/ },
    onSelectedLinesChange: { to: 'log it', keys: ['[j]'], shows: /called: .*onSelectedLinesChange/ },
    sections: { to: 'none', given: { startAt: 'top' }, shows: /::group::/ },
    levels: { to: 'failed tests', shows: /2 errors/ },
    links: { ...TERMINAL.links, keys: [] },
    encoding: { to: 'latin1', given: { src: 'a small file' }, shows: /cafÃ©/ },
    scrollback: { to: '5 lines', shows: /earlier lines have gone/ },
  },
  findbar: {
    caseSensitive: { to: true, keys: [...FIND, 'get'], hides: /of 200/ },
    wholeWord: { to: true, keys: [...FIND, '40'], shows: /of 1\b/ },
    countLabel: { to: '3/40', keys: [...FIND, '404'], shows: /\d\/29/ },
    label: label(FIND),
    previousLabel: label(FIND),
    nextLabel: label(FIND),
    closeLabel: label(FIND),
    caseLabel: label(FIND),
    regexLabel: label(FIND),
  },
  completionmenu: {
    whileTyping: { to: false, keys: ['s'], hides: /Show what is running/ },
    autoSelect: { to: true, keys: ['s'], shows: /aria-selected="true"/ },
    label: label(['s']),
  },
  commandmarks: {
    statusLabel: { to: 'exit codes', keys: ['status', '[Enter]'], shows: /exit 0/ },
    copyLabel: label(['status', '[Enter]']),
    copiedLabel: label(['status', '[Enter]', click('button[title]')]),
  },
  keybar: { keys: { to: 'shell', shows: /\^C/ }, label: label() },
};
