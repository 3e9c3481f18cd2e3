// Firefox and WebKit, behind one small interface: `open(url)`, `evaluate`, `keys`, `mouse`, `screenshot` and `close`.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { serve } from '../serve.js';
import { chromiumLaunch, findProgram } from './browsers.js';

async function drive(browser) {
  const page = await browser.newPage();
  return {
    open: (url) => page.goto(url),
    evaluate: (call, arg) => page.evaluate(call, arg),
    screenshot: () => page.screenshot(),
    async keys(steps) {
      for (const [action, key] of steps) await page.keyboard[action](key);
    },
    async mouse(steps) {
      for (const [action, ...args] of steps) {
        if (action === 'click') await page.mouse.click(args[0], args[1], { count: args[2] });
        else await page.mouse[action](...args);
      }
    },
    close: () => browser.close(),
  };
}

/** Chromium behind the same interface, for tests that run in all three engines. */
export const chromium = {
  path: chromiumLaunch().executablePath,
  async launch() {
    // Chromium refuses to start as root with its sandbox on.
    const args = [
      '--disable-quic',
      '--disable-background-networking',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ];
    return drive(await puppeteer.launch({ executablePath: this.path, args }));
  },
};

const firefox = {
  path: findProgram('FIREFOX_PATH', ['firefox-esr', 'firefox']),
  async launch() {
    const browser = await puppeteer.launch({ browser: 'firefox', executablePath: this.path });
    return drive(browser);
  },
};

const X_KEYS = {
  Control: 'ctrl',
  Alt: 'alt',
  Shift: 'shift',
  Enter: 'Return',
  Backspace: 'BackSpace',
  ' ': 'space',
};
const xKey = (key) => X_KEYS[key] ?? key.replace('Arrow', '');

/** WebKitGTK in a display of its own. WebDriver runs scripts in it, and xdotool gives it real input. */
const webKit = {
  path: findProgram('WEBKIT_DRIVER_PATH', ['WebKitWebDriver']),
  async launch() {
    const home = mkdtempSync(join(tmpdir(), 'webkit-'));
    const screen = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1000x800x24', '-nolisten', 'tcp']);
    const [display] = await once(screen.stdout, 'data');
    const env = { PATH: process.env.PATH, HOME: home, LANG: 'C.UTF-8', DISPLAY: `:${Number(display)}` };
    const { url, close: freePort } = await serve(() => {});
    freePort();
    const driver = spawn(this.path, [`--port=${new URL(url).port}`, '--host=127.0.0.1'], {
      env,
      stdio: 'ignore',
    });
    const isUp = () => fetch(`${url}/status`).catch(() => false);
    for (let tries = 0; tries < 100 && !(await isUp()); tries++) await sleep(100);

    async function call(path, body, method = 'POST') {
      const response = await fetch(url + path, { method, body: body && JSON.stringify(body) });
      const { value } = await response.json();
      if (!response.ok) throw new Error(`${path}: ${value.message}`);
      return value;
    }
    const binary = readdirSync('/usr/lib')
      .map((folder) => `/usr/lib/${folder}/webkit2gtk-4.1/MiniBrowser`)
      .find(existsSync);
    const capabilities = { alwaysMatch: { 'webkitgtk:browserOptions': { binary, args: ['--automation'] } } };
    const session = `/session/${(await call('/session', { capabilities })).sessionId}`;
    const evaluate = (run, arg) =>
      call(`${session}/execute/sync`, {
        script: `return (${run})(arguments[0] ?? undefined)`,
        args: [arg ?? null],
      });
    const xdotool = (...args) => execFileSync('xdotool', args.map(String), { env });

    // Where the page lies in the display is found by moving the pointer over it.
    let origin;
    await call(`${session}/url`, { url: 'about:blank' });
    await evaluate(() =>
      addEventListener('mousemove', ({ clientX, clientY }) =>
        Object.assign(window, { at: [clientX, clientY] }),
      ),
    );
    for (let x = 300; !origin && x < 400; x++) {
      xdotool('mousemove', x, 400);
      await sleep(200);
      const at = await evaluate(() => window.at);
      if (at) origin = [x - at[0], 400 - at[1]];
    }

    return {
      evaluate,
      screenshot: async () => Buffer.from(await call(`${session}/screenshot`, undefined, 'GET'), 'base64'),
      open: (address) => call(`${session}/url`, { url: address }),
      async keys(steps) {
        xdotool(...steps.flatMap(([action, key]) => [`key${action}`, xKey(key)]));
        await sleep(50);
      },
      async mouse(steps) {
        for (const [action, x, y, count] of steps) {
          if (x !== undefined) xdotool('mousemove', Math.round(origin[0] + x), Math.round(origin[1] + y));
          if (action === 'click') xdotool('click', '--repeat', count, '--delay', 40, 1);
          else if (action !== 'move') xdotool(`mouse${action}`, 1);
          await sleep(100);
        }
      },
      async close() {
        await call(session, undefined, 'DELETE').catch(() => {});
        for (const child of [driver, screen]) if (child.kill()) await once(child, 'exit');
        rmSync(home, { recursive: true, force: true, maxRetries: 5 });
      },
    };
  },
};

export const engines = { Firefox: firefox, WebKit: webKit };
