import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chunk } from './page/output.js';

export const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

const EMULATORS = ['TermScreen', 'xterm.js', 'wterm', 'ghostty-web'];
/** The jobs on a long log have one peer. */
const KEEPERS = ['TermScreen', 'xterm.js'];
const VIEWS = ['TermScreen', 'ReadLineTextarea'];
const FIELDS = ['ReadLineTextarea', 'textarea'];

/** How many milliseconds a terminal has for tidying up before its memory is measured. */
const SETTLE = 300;

const call = ({ page }, name, ...args) =>
  page.evaluate(([method, given]) => bench[method](...given), [name, args]);

/** Milliseconds of main-thread time that `work` takes, for each of `count` steps. */
async function busy({ cdp }, count, work) {
  const read = async () =>
    (await cdp.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
  await cdp.send('Performance.enable');
  const before = await read();
  await work();
  return (((await read()) - before) * 1000) / count;
}

async function megabytes({ cdp }) {
  await cdp.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await cdp.send('Runtime.getHeapUsage');
  return (usedSize + backingStorageSize) / 1e6;
}

const flood = (kind, count, per) => (tab) => call(tab, 'flood', kind, count, per);
/** The time of a job's second run in the same page, whose code is compiled by then. */
const again = ({ name, terminals, run }) => ({
  name: `again: ${name}`,
  terminals,
  async run(tab) {
    await run(tab);
    return run(tab);
  },
});
const animate = (kind) => (tab) => busy(tab, 120, () => call(tab, 'animate', kind, 120));

const memory = (lines) => async (tab) => {
  const before = await megabytes(tab);
  await call(tab, 'fill', lines);
  await sleep(SETTLE);
  return (await megabytes(tab)) - before;
};

async function perKey(tab) {
  const text = 'the quick brown fox jumps over the lazy dog '.repeat(3);
  await call(tab, 'fill', 5000);
  await call(tab, 'prompt');
  if (tab.name === 'with a chip') await call(tab, 'insertChip', 3000);
  return busy(tab, text.length, () => tab.page.keyboard.type(text, { delay: 20 }));
}

/** `chords` are for the hook, and then those that do the same without it. */
const inLongTextarea = (name, ...chords) => ({
  name: `hook: ${name}, in a textarea of 2,000 lines (ms)`,
  terminals: ['useReadline', 'a bare textarea'],
  async run(tab) {
    const { keyboard } = tab.page;
    const [held, key] = chords.at(tab.name === 'useReadline' ? 0 : -1);
    await call(tab, 'prompt');
    if (held) await keyboard.down(held);
    return busy(tab, 60, async () => {
      for (let count = 0; count < 60; count++) await keyboard.press(key, { delay: 30 });
    });
  },
});

const paste = (length) => async (tab) => {
  await call(tab, 'prompt');
  return call(tab, 'paste', length);
};

async function cat(tab) {
  const block = chunk('log', 1000, 0).replaceAll('\r', '');
  writeFileSync(join(tab.shell.home, 'log'), block.repeat(Math.ceil(20e6 / block.length)));
  await call(tab, 'attach', tab.shell.url.replace('http', 'ws'));
  return call(tab, 'command', 'cat log');
}

const echo = (tab) =>
  keyToLetter(tab, 'thequickbrownfoxjumpsoverthelazydog'.repeat(2), () =>
    call(tab, 'attach', tab.shell.url.replace('http', 'ws')),
  );

async function keyToLetter(tab, text, prepare) {
  const times = [];
  await prepare();
  for (let at = 0; at < text.length; at++) {
    await call(tab, 'awaitEcho', `$ ${text.slice(0, at + 1)}`);
    // Keys must fall evenly between frames.
    await sleep(20 + ((at * 7) % 17));
    await tab.page.keyboard.press(text[at]);
    times.push(await call(tab, 'echoTime'));
  }
  return median(times);
}

const onLongLog = (name, run, kind = 'log', lines = 100_000) => ({
  name,
  terminals: KEEPERS,
  scrollback: 100_000,
  async run(tab) {
    await call(tab, 'fill', lines, kind);
    return run(tab);
  },
});

const VIEWERS = ['LogView', 'melloware', 'PatternFly'];

/** The rows of the log viewers, for a log of so many lines. PatternFly cannot filter, and neither peer folds. */
function viewerJobs(lines) {
  const job = (name, terminals, run) => ({
    name: `viewer, ${lines.toLocaleString('en')} lines: ${name}`,
    // At ten times the lines, it would need some 4 GB.
    terminals: terminals.filter((each) => each !== 'melloware' || lines <= 200_000),
    async run(tab) {
      await call(tab, 'prepare', lines);
      return run(tab);
    },
  });
  const whenShown = (run) => async (tab) => {
    await call(tab, 'showAll');
    return run(tab);
  };
  /** Collecting the garbage of the load would be the longest task. */
  const whenSettled = (name) =>
    whenShown(async (tab) => {
      await megabytes(tab);
      await sleep(SETTLE);
      return call(tab, name);
    });
  return [
    job('first lines shown (ms)', VIEWERS, (tab) => call(tab, 'showStart')),
    job('last line shown (ms)', VIEWERS, (tab) => call(tab, 'showAll')),
    job('memory besides the text (MB)', VIEWERS, async (tab) => {
      const before = await megabytes(tab);
      await call(tab, 'showAll');
      await sleep(SETTLE);
      return (await megabytes(tab)) - before;
    }),
    job(
      'appending 50 (ms)',
      VIEWERS,
      whenShown((tab) => call(tab, 'append', 3)),
    ),
    job(
      'a scroll frame (ms)',
      VIEWERS,
      whenShown((tab) => busy(tab, 20, () => call(tab, 'scrollViewer', 20))),
    ),
    job(
      'filtering (ms)',
      VIEWERS.slice(0, 2),
      whenShown((tab) => call(tab, 'filter', 'items/996')),
    ),
    job('longest task, folding (ms)', ['LogView'], whenSettled('fold')),
    job('longest task, toggling wrap (ms)', ['LogView'], whenSettled('toggleWrap')),
  ];
}

const loading = (name, method, ...log) => ({
  name: `loading: ${name} (ms)`,
  terminals: ['LogView', 'a bare transcript'],
  async run(tab) {
    await call(tab, 'prepare', ...log);
    return call(tab, method);
  },
});

const FLOODS = [
  { name: '200,000 lines, 50 to a write (ms)', terminals: EMULATORS, run: flood('log', 200_000, 50) },
  { name: '200,000 lines, one to a write (ms)', terminals: EMULATORS, run: flood('log', 200_000, 1) },
  {
    name: '100,000 lines of CJK, Cyrillic and emoji (ms)',
    terminals: EMULATORS,
    run: flood('mixed', 100_000, 50),
  },
  { name: '5,000 lines of true-colour art (ms)', terminals: EMULATORS, run: flood('art', 5000, 10) },
  { name: '50,000 lines of code in true colour (ms)', terminals: EMULATORS, run: flood('code', 50_000, 50) },
  {
    name: '20,000 redraws of five progress lines (ms)',
    terminals: EMULATORS,
    run: flood('layers', 20_000, 1),
  },
  { name: '40,000 such redraws, 20 to a write (ms)', terminals: EMULATORS, run: flood('layers', 40_000, 20) },
  { name: '100,000 lines of grep (ms)', terminals: EMULATORS, run: flood('grep', 100_000, 50) },
  { name: '50,000 JSON lines that wrap (ms)', terminals: EMULATORS, run: flood('json', 50_000, 50) },
  {
    name: '10 MB of recorded programs, as bytes (ms)',
    terminals: EMULATORS,
    run: (tab) => call(tab, 'replay', 10),
  },
];

const IMAGES = Object.entries({ sixel: 'sixel', iterm: 'iTerm2 PNG' }).map(([protocol, name]) => ({
  name: `images: a 1,000 by 600 ${name} (ms)`,
  terminals: ['with images', 'addon-image'],
  async run(tab) {
    await call(tab, 'prepareImage', protocol);
    // Making the picture leaves much garbage, which must not be collected during the timing.
    await megabytes(tab);
    await sleep(SETTLE);
    return call(tab, 'image');
  },
}));

/** The first of each job's terminals is ours. Less is better, unless a job says otherwise. */
export const jobs = [
  ...FLOODS,
  ...FLOODS.map(again),
  ...FLOODS.map((job) => ({
    ...job,
    name: `ES2020: ${job.name}`,
    terminals: ['built for ES2020', 'TermScreen'],
  })),
  {
    name: 'memory holding 100,000 lines (MB)',
    terminals: KEEPERS,
    scrollback: 100_000,
    run: memory(100_000),
  },
  { name: 'per key, 5,000 lines in the log (ms)', terminals: [...EMULATORS, 'textarea'], run: perKey },
  {
    name: 'chips: per key, after a chip of 3,000 lines (ms)',
    terminals: ['with a chip', 'TermScreen'],
    run: perKey,
  },
  ...[
    ['200 log lines', 'log', 200],
    ['5,000 log lines', 'log', 5000],
    ['100,000 updates of a progress bar', 'bar', 100_000],
  ].map(([name, ...output]) => ({
    name: `static: ${name} (ms)`,
    terminals: ['Ansi', 'ansi-to-react'],
    run: (tab) => call(tab, 'showStatic', ...output),
  })),
  ...IMAGES,
  {
    name: 'images: 200,000 lines that have none (ms)',
    terminals: ['with images', 'TermScreen'],
    run: flood('log', 200_000, 50),
  },
  {
    name: 'menu: from key to letter, with 10,000 candidates (ms)',
    terminals: ['with a menu', 'TermScreen'],
    run: (tab) => keyToLetter(tab, 'candidate'.repeat(5), () => call(tab, 'prompt')),
  },
  { name: '2,000 full-screen redraws (ms)', terminals: EMULATORS, run: flood('redraw', 2000, 1) },
  { name: 'per frame of full-screen redraws (ms)', terminals: EMULATORS, run: animate('redraw') },
  { name: '100,000 updates of a progress bar (ms)', terminals: EMULATORS, run: flood('bar', 100_000, 1) },
  {
    name: 'longest task in a streamed flood (ms)',
    terminals: EMULATORS,
    run: (tab) => call(tab, 'stream', 200_000),
  },
  {
    name: 'pictures a second in a flood',
    terminals: EMULATORS,
    moreIsBetter: true,
    run: (tab) => call(tab, 'pictures', 2),
  },
  onLongLog('per frame, scrolling 100,000 rows (ms)', (tab) =>
    busy(tab, 120, () => call(tab, 'scroll', 120, 6)),
  ),
  {
    name: 'marks: per frame, scrolling 10,000 commands (ms)',
    terminals: ['with marks', 'with 100 commands', ...KEEPERS],
    scrollback: 100_000,
    async run(tab) {
      const lines = tab.name === 'with 100 commands' ? 1000 : 100_000;
      await call(tab, 'fill', lines, 'commands');
      return busy(tab, 120, () => call(tab, 'scroll', 120, 6, 0.9 * lines));
    },
  },
  {
    name: 'marks: 10,000 commands in 100,000 lines (ms)',
    terminals: ['with marks', ...KEEPERS],
    run: flood('commands', 100_000, 50),
  },
  {
    name: 'live: an update of an element, under 100,000 lines or 100 (ms)',
    terminals: ['TermScreen', 'with a short log'],
    scrollback: 100_000,
    async run(tab) {
      await call(tab, 'fill', tab.name === 'TermScreen' ? 100_000 : 100);
      return busy(tab, 300, () => call(tab, 'tokens', 300));
    },
  },
  onLongLog('100,000 rows, until shown at 40 columns (ms)', (tab) => call(tab, 'resize', 40)),
  onLongLog(
    'longest task, dragging over 100,000 wrapped rows (ms)',
    (tab) => call(tab, 'drag'),
    'json',
    33_350,
  ),
  onLongLog(
    'longest task, dragging over one line of 100,000 rows (ms)',
    (tab) => call(tab, 'drag'),
    'dump',
    40_000,
  ),
  onLongLog(
    'longest task, dragging over one such line with wide characters (ms)',
    (tab) => call(tab, 'drag'),
    'wideDump',
    35_000,
  ),
  onLongLog('the text of 100,000 rows (ms)', (tab) => call(tab, 'getText')),
  onLongLog('finding 100 matches in 100,000 rows (ms)', (tab) => call(tab, 'find', 'items/996 ', 100)),
  onLongLog('finding 1,124 matches in 100,000 rows (ms)', (tab) => call(tab, 'find', 'in 0 ms', 1124)),
  { name: 'pty: cat 20 MB (ms)', terminals: KEEPERS, needsShell: true, run: cat },
  { name: 'pty: from key to echo (ms)', terminals: KEEPERS, needsShell: true, run: echo },
  {
    name: 'textarea: 200,000 lines, 50 to a write (ms)',
    terminals: ['ReadLineTextarea', 'xterm.js'],
    run: flood('log', 200_000, 50),
  },
  inLongTextarea('typing a letter', ['', 'x']),
  inLongTextarea('deleting a word', ['Alt', 'd'], ['Control', 'Delete']),
  { name: 'textarea: per key (ms)', terminals: FIELDS, run: perKey },
  { name: 'growth: paste 100 kB, then a key (ms)', terminals: VIEWS, run: paste(100_000) },
  { name: 'growth: paste 1 MB, then a key (ms)', terminals: VIEWS, run: paste(1_000_000) },
  { name: 'growth: 20,000 lines (ms)', terminals: KEEPERS, run: flood('log', 20_000, 50) },
  { name: 'growth: memory after 20,000 lines (MB)', terminals: KEEPERS, run: memory(20_000) },
  { name: 'growth: memory after 200,000 lines (MB)', terminals: KEEPERS, run: memory(200_000) },
  loading('200,000 lines', 'showAll', 200_000),
  loading('200,000 lines with times', 'showAll', 200_000, 'timed'),
  loading('longest task, 200 lines of 100 kB', 'longestInLoading', 200, 'long'),
  loading('longest task, 100,000 sections', 'longestInLoading', 100_000, 'sections'),
  ...[200_000, 2_000_000].flatMap(viewerJobs),
];
