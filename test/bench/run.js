// Usage: npm run bench [-- <pattern for job names> [<rounds>]]
// To compare with another version in the same run, set BASELINE to a built checkout of that version.
import { copyFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { launch } from 'puppeteer-core';
import { build } from 'vite';
import { chromiumLaunch } from '../browser/browsers.js';
import { serveFolder } from '../serve.js';
import { startShellServer } from '../shell-server.js';
import { BOTH_VIEWS, bundle } from './bundle.js';
import { jobs, median } from './jobs.js';

const [pattern = '', rounds = 5] = process.argv.slice(2);
const wanted = ({ name }) => new RegExp(pattern).test(name);
const figure = (value) => String(value < 100 ? Number(value.toPrecision(3)) : Math.round(value));

function report({ name, moreIsBetter }, { baseline, ...results }) {
  const [[, ours], ...peers] = Object.entries(results);
  const best = (moreIsBetter ? Math.max : Math.min)(...peers.map(([, value]) => value));
  const listed = peers
    .map(([peer, value]) => `${peer} ${Number.isFinite(value) ? figure(value) : 'failed'}`)
    .join(', ');
  const lead = moreIsBetter ? ours / best : best / ours;
  const before = baseline === undefined ? '' : ` (baseline ${figure(baseline)})`;
  console.log(
    `| ${name} | ${figure(ours)}${before} | ${listed} | ${Number.isFinite(lead) ? lead.toFixed(2) : ''} |`,
  );
}

const folder = join(import.meta.dirname, '../../test-results/bench');
async function servePage(name, target, alias = []) {
  const outDir = join(folder, name);
  await build({
    root: join(import.meta.dirname, 'page'),
    logLevel: 'error',
    resolve: { alias, dedupe: ['react', 'react-dom'] },
    build: { outDir, emptyOutDir: true, assetsDir: '.', target },
  });
  return serveFolder(outDir);
}
const server = await servePage('dist', 'es2022');
const lowered = await servePage('es2020', 'es2020');
const inBaseline = (path) => resolve(process.env.BASELINE, 'dist', path);
const baselinePage =
  process.env.BASELINE &&
  (await servePage('baseline', 'es2022', [
    { find: /^react-termline$/, replacement: inBaseline('index.js') },
    { find: 'react-termline/tty', replacement: inBaseline('tty/index.js') },
    { find: 'react-termline/styles.css', replacement: inBaseline('styles.css') },
  ]));
// The example's server serves the page that is built beside it, and takes sockets from no other.
for (const name of ['server.js', 'with-marks.js', 'marks.bash'])
  copyFileSync(join(import.meta.dirname, '../../stories/shell', name), join(folder, name));
const shell = await startShellServer(join(folder, 'server.js'));
const options = chromiumLaunch();
const browser = await launch({
  ...options,
  args: [...options.args, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])],
  // Reporting every WebSocket frame would take longer than showing it.
  networkEnabled: false,
});

/** Runs a job once, in a page of its own. */
async function measure({ run, terminals, scrollback = 10_000, needsShell }, name, site = server) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  const { url } = name === 'built for ES2020' ? lowered : site;
  await page.goto(needsShell ? shell.url : url);
  await page.evaluate((args) => bench.open(...args), [name, scrollback]);
  const tab = { page, name, shell, cdp: await page.createCDPSession() };
  // A peer may not be up to a job.
  const result = await run(tab).catch((error) => (name === terminals[0] ? Promise.reject(error) : Infinity));
  await context.close();
  return result;
}

try {
  console.log(`${await browser.version()}, ${cpus().length} x ${cpus()[0].model}, medians of ${rounds}\n`);
  console.log('| work | react-termline | peers | our lead |\n| --- | --- | --- | --- |');
  for (const job of jobs.filter(wanted)) {
    const samples = job.terminals.map(() => []);
    const baselineSamples = [];
    // The shell's server and the ES2020 page serve only this checkout's build.
    const hasBaseline = baselinePage && !job.needsShell && job.terminals[0] !== 'built for ES2020';
    for (let round = 0; round < rounds; round++) {
      if (hasBaseline) baselineSamples.push(await measure(job, job.terminals[0], baselinePage));
      for (const [at, name] of job.terminals.entries()) samples[at].push(await measure(job, name));
    }
    const results = Object.fromEntries(job.terminals.map((name, at) => [name, median(samples[at])]));
    report(job, { ...results, baseline: median(baselineSamples) });
  }
  const name = 'gzipped JS and CSS (kB)';
  const size = async (code) => (await bundle(code)).bytes / 1000;
  if (wanted({ name })) {
    report(
      { name },
      {
        ours: await size(BOTH_VIEWS),
        'xterm.js with xterm-readline': await size(
          "export { Terminal } from '@xterm/xterm'; export { Readline } from 'xterm-readline'; import '@xterm/xterm/css/xterm.css';",
        ),
        'wterm (no editor)': await size("export { WTerm } from '@wterm/dom'; import '@wterm/dom/css';"),
      },
    );
    const importing = (names, more = '') =>
      size(`export { ${names} } from 'react-termline'; import 'react-termline/styles.css'; ${more}`);
    const screen = await importing('TermScreen');
    console.log('\n| import | gzipped (kB) |\n| --- | --- |');
    for (const view of ['TermScreen', 'ReadLineTextarea', 'LogView'])
      console.log(`| ${view} | ${figure(await importing(view))} |`);
    console.log(`| useReadline | ${figure(await size("export { useReadline } from 'react-termline';"))} |`);
    console.log(`| Ansi | ${figure(await size("export { Ansi } from 'react-termline/ansi';"))} |`);
    console.log(`| ansi-to-react | ${figure(await size("export { default } from 'ansi-to-react';"))} |`);
    for (const part of [
      'Chips',
      'CommandMarks',
      'CompletionMenu',
      'FindBar',
      'Images',
      'KeyBar',
      'createCommands',
      'viKeymap',
      'blockKeymap',
    ])
      console.log(`| ${part} | + ${((await importing(`TermScreen, ${part}`)) - screen).toFixed(1)} |`);
    const remote = await importing('TermScreen', "export { connect } from 'react-termline/tty';");
    console.log(`| connect | + ${(remote - screen).toFixed(1)} |`);
  }
} finally {
  await browser.close();
  server.close();
  lowered.close();
  if (baselinePage) baselinePage.close();
  await shell.close();
}
