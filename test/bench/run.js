// Usage: npm run bench [-- <pattern for job names> [<rounds>]]
import { cpus } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { build } from 'vite';
import { chromiumLaunch } from '../browser/browsers.js';
import { serveFolder } from '../serve.js';
import { startShellServer } from '../shell-server.js';
import { BOTH_VIEWS, bundle } from './bundle.js';
import { jobs, median } from './jobs.js';

const [pattern = '', rounds = 5] = process.argv.slice(2);
const wanted = ({ name }) => new RegExp(pattern).test(name);
const figure = (value) => String(value < 100 ? Number(value.toPrecision(3)) : Math.round(value));

function report(name, results) {
  const [[, ours], ...peers] = Object.entries(results);
  const best = Math.min(...peers.map(([, value]) => value));
  const listed = peers.map(([peer, value]) => `${peer} ${figure(value)}`).join(', ');
  console.log(`| ${name} | ${figure(ours)} | ${listed} | ${(best / ours).toFixed(2)} |`);
}

const outDir = join(import.meta.dirname, '../../test-results/bench');
await build({
  root: join(import.meta.dirname, 'page'),
  logLevel: 'error',
  build: { outDir, emptyOutDir: true },
});
const server = await serveFolder(outDir);
const browser = await chromium.launch(chromiumLaunch());

const shell = await startShellServer();

/** The shell takes sockets only from its own origin, so the benchmark's page is passed off as being there. */
async function visitBesideShell(page) {
  const { origin } = new URL(shell.url);
  await page.context().grantPermissions(['local-network-access']);
  await page.route(`${origin}/**`, async (route) =>
    route.fulfill({
      response: await route.fetch({ url: route.request().url().replace(origin, server.url) }),
    }),
  );
  await page.goto(origin);
}

/** Runs a job once, in a page of its own. */
async function measure({ run, scrollback = 10_000, needsShell }, name) {
  const page = await browser.newPage();
  await (needsShell ? visitBesideShell(page) : page.goto(server.url));
  await page.evaluate((args) => bench.open(...args), [name, scrollback]);
  const result = await run({ page, shell, cdp: await page.context().newCDPSession(page) });
  await page.close();
  return result;
}

try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} x ${cpus()[0].model}, medians of ${rounds}\n`);
  console.log('| work | react-termline | peers | best peer / ours |\n| --- | --- | --- | --- |');
  for (const job of jobs.filter(wanted)) {
    const samples = job.terminals.map(() => []);
    for (let round = 0; round < rounds; round++) {
      for (const [at, name] of job.terminals.entries()) samples[at].push(await measure(job, name));
    }
    report(job.name, Object.fromEntries(job.terminals.map((name, at) => [name, median(samples[at])])));
  }
  const name = 'gzipped JS and CSS (kB)';
  const size = async (code) => (await bundle(code)).bytes / 1000;
  if (wanted({ name })) {
    report(name, {
      ours: await size(BOTH_VIEWS),
      'xterm.js with xterm-readline': await size(
        "export { Terminal } from '@xterm/xterm'; export { Readline } from 'xterm-readline'; import '@xterm/xterm/css/xterm.css';",
      ),
      'wterm (no editor)': await size("export { WTerm } from '@wterm/dom'; import '@wterm/dom/css';"),
    });
  }
} finally {
  await browser.close();
  server.close();
  await shell.close();
}
