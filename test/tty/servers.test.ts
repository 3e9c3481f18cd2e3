// The examples of docs/guides/server-protocols.md, against their servers and over a network that fails.
import * as socketIoClient from 'socket.io-client';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { createTerminal } from '../../src/index.js';
import * as tty from '../../src/tty/index.js';
import { exampleExport } from '../doc-example.js';
import { fish4, isInstalled, kubernetes, realTtyd, socketIo, terminado, ttyd } from './back-ends.js';
import { startNetwork } from './network.js';

const modules = { 'react-termline/tty': tty, 'socket.io-client': socketIoClient };
const example = (name) => exampleExport('guides/server-protocols', name, modules, { WebSocket });
const CLIENTS = {
  ttyd: (terminal, host, options) =>
    example('ttyd')(terminal, `ws://${host}/ws`, { token: 'token', flowControl: true, ...options }),
  realTtyd: (terminal, host, options) => example('ttyd')(terminal, `ws://${host}/ws`, options),
  kubernetes: (terminal, host, options) => example('exec')(terminal, `ws://${host}/exec`, options),
  terminado: (terminal, host, options) =>
    example('jupyter')(terminal, `ws://${host}/terminals/websocket/1`, options),
  socketIo: (terminal, host, options) => example('overSocketIo')(terminal, `http://${host}`, options),
};
const until = (check) => vi.waitFor(check, { timeout: 20_000, interval: 10 });
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

async function start(name) {
  const server = await { ttyd, realTtyd, kubernetes, terminado, socketIo }[name]();
  const network = await startNetwork(server.port);
  const [controller, statuses, onError] = [new AbortController(), [], vi.fn()];
  const terminal = createTerminal({ cols: 70, rows: 20, scrollback: 100_000, onError });
  const options = { signal: controller.signal, retry: () => 20, onStatus: (status) => statuses.push(status) };
  const done = CLIENTS[name](terminal, network.host, options);
  onTestFinished(() => {
    controller.abort();
    network.close();
    server.close();
    expect(onError.mock.calls).toEqual([]);
  });
  const text = () => terminal.getText().trimEnd();
  const sees = (wanted) => until(() => expect(text().slice(-2000)).toMatch(wanted));
  function type(line) {
    terminal.insert(line);
    terminal.press('Enter');
  }
  /** The network is down while `meanwhile` runs. */
  async function drop(meanwhile) {
    network.refuses = true;
    network.cut();
    await until(() => expect(statuses.at(-1)).toBe('reconnecting'));
    await meanwhile?.();
    network.refuses = false;
    await until(() => expect(statuses.at(-1)).toBe('open'));
  }
  await sees(/^ready\$$/);
  return { server, network, terminal, done, text, sees, type, drop };
}

const testOf = (name) => test.skipIf(isInstalled[name] === false);

describe.each(Object.keys(CLIENTS))('%s', (name) => {
  testOf(name)('typing, the size, a flood and the exit', async () => {
    const { server, network, terminal, done, text, sees, type } = await start(name);
    type('stty size; echo 日本');
    await sees(/20 70\n日本\nready\$$/);
    terminal.resize(60, 10);
    type('stty size');
    await sees(/10 60\nready\$$/);
    type('seq 60000');
    await sees(/60000\nready\$$/);
    expect(text()).toContain(Array.from({ length: 60_000 }, (_, at) => at + 1).join('\n'));
    if (name === 'ttyd') await until(() => expect(server.flow.join(' ')).toMatch(/^(pause resume ?)+$/));
    type('exit');
    await done;
    await until(() => expect(network.open).toBe(0));
  });

  test.skipIf(name === 'terminado' || isInstalled[name] === false)(
    'a drop brings a new shell, without the old modes or stale keys',
    async () => {
      const { terminal, text, sees, type, drop } = await start(name);
      type(String.raw`printf '\e[?1049h\e[>31u\e[?1003h\e[31m%s' full; sleep 100`);
      await sees(/^\s*full$/);
      await drop(() => terminal.press('x'));
      await sees(/sleep 100\nready\$$/);
      type('echo $((6 * 7))');
      await sees(/\nready\$ echo \$\(\(6 \* 7\)\)\n42\nready\$$/);
      expect(text()).toMatch(/^ready\$ printf/);
    },
  );
});

testOf('realTtyd')(
  'ttyd: a flood over a slow network comes out whole',
  async () => {
    const { network, terminal, text, type } = await start('realTtyd');
    network.rest = 20;
    type("seq -f '%0120g' 40000 | sed 's/0/\\x1b[m0/g'");
    await vi.waitFor(
      () => expect(terminal.getScreen().slice(-2)).toEqual([expect.stringMatching(/40000$/), 'ready$']),
      50_000,
    );
    expect(text().match(/^\d{120}$/gm).length).toBe(40_000);
  },
  60_000,
);

test('Kubernetes: a command that fails ends the session with its message', async () => {
  const { done, type } = await start('kubernetes');
  type('exit 3');
  await expect(done).rejects.toThrow('exit code 3');
});

testOf('terminado')(
  'terminado: after vim and a drop, the log has each line once, and no old reply is typed',
  async () => {
    const { terminal, text, sees, type, drop } = await start('terminado');
    type('vim -u NONE -N');
    await sees(/VIM/);
    await pause(300);
    terminal.press(':', 'q', 'Enter');
    await sees(/-N\nready\$$/);
    const before = text();
    await drop();
    await pause(400);
    expect(text()).toBe(before);
    type(String.raw`sleep 0.5; printf 'missed\a\e[6n\n'`);
    await sees(/n'$/);
    await drop(() => pause(1000));
    await sees(/\nmissed\nready\$$/);
    await pause(300);
    const { bells } = terminal.store.getState();
    type('echo $((6 * 7))');
    await sees(/\nmissed\nready\$ echo \$\(\(6 \* 7\)\)\n42\nready\$$/);
    expect([text().match(/vim -u/g).length, bells]).toEqual([1, 0]);
  },
);

/** Connects a new terminal to a terminado server, as a page does when it loads. */
function loadPage(server) {
  const [controller, onClipboard] = [new AbortController(), vi.fn()];
  const terminal = createTerminal({ cols: 70, rows: 20 });
  CLIENTS.terminado(terminal, `127.0.0.1:${server.port}`, { signal: controller.signal, onClipboard });
  onTestFinished(() => controller.abort());
  return { terminal, onClipboard, text: () => terminal.getText().trimEnd() };
}

testOf('terminado')('terminado: after vim and a page reload, nothing is typed or copied again', async () => {
  const { server, terminal, text, sees, type } = await start('terminado');
  type(String.raw`printf '\e]52;c;YQ==\a\e[c'; read -rsd c; vim -u NONE -N`);
  await sees(/VIM/);
  terminal.press(':', 'q', 'Enter');
  await sees(/-N\nready\$$/);
  const before = text();
  const page = loadPage(server);
  await until(() => expect(page.text()).toMatch(/ready\$$/));
  await pause(300);
  type('echo $((6 * 7))');
  await until(() => expect(page.text()).toBe(`${before} echo $((6 * 7))\n42\nready$`));
  expect(page.onClipboard).not.toHaveBeenCalled();
});

test.skipIf(!isInstalled.terminado || !isInstalled.fish4)(
  'terminado: a fresh fish 4 gets the answers that it waits for',
  async () => {
    const server = await terminado([
      fish4,
      '--no-config',
      '--private',
      '-C',
      'function fish_prompt; echo "fish> "; end',
    ]);
    onTestFinished(server.close);
    const { terminal, text } = loadPage(server);
    await until(() => expect(text()).toMatch(/fish>$/));
    terminal.press(...'math 6 x 7', 'Enter');
    await until(() => expect(text()).toMatch(/\n42\nfish>$/));
    // Without its answers, fish starts late and prints a warning.
    expect(text()).not.toMatch(/warning/i);
  },
  30_000,
);

testOf('terminado')('terminado: a flood that is cut comes out whole', async () => {
  const { network, text, sees, type } = await start('terminado');
  network.budget = 9000;
  type('seq 3000');
  await sees(/3000\nready\$$/);
  expect(text()).toBe(
    `ready$ seq 3000\n${Array.from({ length: 3000 }, (_, at) => at + 1).join('\n')}\nready$`,
  );
  expect(network.times).toHaveLength(2);
});

test("socket.io's own socket is no channel, and the error says what is", async () => {
  const socket = socketIoClient.io('http://127.0.0.1', { autoConnect: false });
  const accepted = /must be a WebSocket, or a \{ readable, writable \} pair of streams/;
  expect(() => tty.connect(createTerminal(), socket)).toThrow(accepted);
  await expect(tty.connect(createTerminal(), () => socket)).rejects.toThrow(accepted);
});
