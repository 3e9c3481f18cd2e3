const EMULATORS = ['TermScreen', 'xterm.js', 'wterm', 'ghostty-web'];
/** The jobs on a long log have one peer. */
const KEEPERS = ['TermScreen', 'xterm.js'];
const VIEWS = ['TermScreen', 'ReadLineTextarea'];
const FIELDS = ['ReadLineTextarea', 'textarea'];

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
const animate = (kind) => (tab) => busy(tab, 120, () => call(tab, 'animate', kind, 120));

const memory = (lines) => async (tab) => {
  const before = await megabytes(tab);
  await call(tab, 'fill', lines);
  return (await megabytes(tab)) - before;
};

async function perKey(tab) {
  const text = 'the quick brown fox jumps over the lazy dog '.repeat(3);
  await call(tab, 'fill', 5000);
  await call(tab, 'prompt');
  return busy(tab, text.length, () => tab.page.keyboard.type(text, { delay: 20 }));
}

const paste = (length) => async (tab) => {
  await call(tab, 'prompt');
  return call(tab, 'paste', length);
};

const withLongLog = (measure) => async (tab) => {
  await call(tab, 'fill', 100_000);
  return measure(tab);
};

/** The first of each job's terminals is ours. Less is better throughout. */
export const jobs = [
  { name: '200,000 lines, 50 to a write (ms)', terminals: EMULATORS, run: flood('log', 200_000, 50) },
  { name: '200,000 lines, one to a write (ms)', terminals: EMULATORS, run: flood('log', 200_000, 1) },
  {
    name: '100,000 lines of CJK, Cyrillic and emoji (ms)',
    terminals: EMULATORS,
    run: flood('mixed', 100_000, 50),
  },
  {
    name: 'memory holding 100,000 lines (MB)',
    terminals: KEEPERS,
    scrollback: 100_000,
    run: memory(100_000),
  },
  { name: 'per key, 5,000 lines in the log (ms)', terminals: [...EMULATORS, 'textarea'], run: perKey },
  { name: '2,000 full-screen redraws (ms)', terminals: EMULATORS, run: flood('redraw', 2000, 1) },
  { name: 'per frame of full-screen redraws (ms)', terminals: EMULATORS, run: animate('redraw') },
  { name: '100,000 updates of a progress bar (ms)', terminals: EMULATORS, run: flood('bar', 100_000, 1) },
  {
    name: 'longest task in a streamed flood (ms)',
    terminals: EMULATORS,
    run: (tab) => call(tab, 'stream', 200_000),
  },
  {
    name: 'per frame, scrolling 100,000 rows (ms)',
    terminals: KEEPERS,
    scrollback: 100_000,
    run: withLongLog((tab) => busy(tab, 120, () => call(tab, 'scroll', 120, 6))),
  },
  {
    name: 'rewrapping 100,000 rows to 40 columns (ms)',
    terminals: KEEPERS,
    scrollback: 100_000,
    run: withLongLog((tab) => call(tab, 'resize', 40)),
  },
  {
    name: 'textarea: 200,000 lines, 50 to a write (ms)',
    terminals: ['ReadLineTextarea', 'xterm.js'],
    run: flood('log', 200_000, 50),
  },
  { name: 'textarea: per key (ms)', terminals: FIELDS, run: perKey },
  { name: 'growth: paste 100 kB, then a key (ms)', terminals: VIEWS, run: paste(100_000) },
  { name: 'growth: paste 1 MB, then a key (ms)', terminals: VIEWS, run: paste(1_000_000) },
  { name: 'growth: 20,000 lines (ms)', terminals: KEEPERS, run: flood('log', 20_000, 50) },
  { name: 'growth: memory after 20,000 lines (MB)', terminals: KEEPERS, run: memory(20_000) },
  { name: 'growth: memory after 200,000 lines (MB)', terminals: KEEPERS, run: memory(200_000) },
];
