// Servers with bash behind them. Each gives its port, and a way to close it.
import { spawn as spawnProcess, spawnSync } from 'node:child_process';
import { on, once } from 'node:events';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';
import { spawn } from '@lydell/node-pty';
import { Server } from 'socket.io';
import { WebSocketServer } from 'ws';

const env = { PATH: process.env.PATH, PS1: 'ready$ ', LANG: 'C.UTF-8', HISTFILE: '', TERM: 'xterm-256color' };
const bash = (size) => spawn('bash', ['--norc'], { env, cwd: tmpdir(), ...size });

export async function serveSockets(onSocket, protocol) {
  const handleProtocols = (offered) => offered.has(protocol) && protocol;
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0, handleProtocols });
  server.on('connection', (socket) => onSocket(socket.on('error', () => {})));
  await once(server, 'listening');
  return { port: server.address().port, close: () => server.close() };
}

/** Debian 12 has fish 3, so `.ci/run` installs fish 4 elsewhere and names it in FISH4_PATH. */
export const fish4 = process.env.FISH4_PATH || 'fish';

/** Whether the programs are there that npm does not bring. `.ci/run` installs them. */
export const isInstalled = {
  realTtyd: spawnSync('ttyd', ['--version']).status === 0,
  terminado: spawnSync('/usr/bin/python3', ['-c', 'import terminado']).status === 0,
  fish4: /version [4-9]/.test(spawnSync(fish4, ['--version']).stdout),
};

export async function realTtyd() {
  const args = ['--writable', '--interface', '127.0.0.1', '--port', '0', 'bash', '--norc'];
  const child = spawnProcess('ttyd', args, { env, cwd: tmpdir() });
  let log = '';
  for await (const [text] of on(child.stderr, 'data', { close: ['end'] })) {
    log += text;
    const [, port] = /Listening on port: (\d+)\s/.exec(log) ?? [];
    if (port) return { port: Number(port), close: () => child.kill() };
  }
  throw new Error(`ttyd did not start. ${log}`);
}

/** ttyd's protocol, with a pause that works. */
export async function ttyd() {
  const flow = [];
  const server = await serveSockets((socket) => {
    let shell;
    const send = (text) => socket.send(Buffer.from(text));
    function start(hello) {
      const { AuthToken, columns, rows } = JSON.parse(hello);
      if (AuthToken !== 'token') return socket.close(1008);
      shell = bash({ cols: columns, rows });
      send('1bash (title)');
      send('2{"preference":1}');
      shell.onData((text) => send(`0${text}`));
      return shell.onExit(({ exitCode }) => (exitCode ? socket.terminate() : socket.close(1000)));
    }
    const commands = {
      0: (text) => shell.write(text),
      1: (json) => shell.resize(JSON.parse(json).columns, JSON.parse(json).rows),
      2: () => [flow.push('pause'), shell.pause()],
      3: () => [flow.push('resume'), shell.resume()],
    };
    socket.on('message', (data) => {
      const text = String(data);
      if (shell) commands[text[0]](text.slice(1));
      else if (text[0] === '{') start(text);
      else socket.terminate();
    });
    socket.on('close', () => shell?.kill());
  }, 'tty');
  return { ...server, flow };
}

export const kubernetes = () =>
  serveSockets((socket) => {
    const shell = bash();
    const send = (text) => socket.send(Buffer.from(text));
    send('\x01');
    shell.onData((text) => send(`\x01${text}`));
    shell.onExit(({ exitCode }) => {
      const failure = { status: 'Failure', message: `command terminated with exit code ${exitCode}` };
      send(`\x03${JSON.stringify(exitCode ? failure : { status: 'Success' })}`);
      socket.close(1000);
    });
    socket.on('message', (data, isBinary) => {
      const text = String(data.subarray(1));
      if (!isBinary) socket.terminate();
      else if (data[0] === 0) shell.write(text);
      else shell.resize(JSON.parse(text).Width, JSON.parse(text).Height);
    });
    socket.on('close', () => shell.kill());
  }, 'v4.channel.k8s.io');

/** Debian's package is for Debian's Python. */
export async function terminado(shell = []) {
  const script = fileURLToPath(new URL('terminado_server.py', import.meta.url));
  const child = spawnProcess('/usr/bin/python3', [script, ...shell], { env, cwd: tmpdir() });
  const [line] = await Promise.race([once(child.stdout, 'data'), once(child.stderr, 'data')]);
  if (!Number(line)) throw new Error(`terminado did not start. ${line}`);
  return { port: Number(line), close: () => child.kill() };
}

export async function socketIo() {
  const http = createServer().listen(0, '127.0.0.1');
  const server = new Server(http);
  server.on('connection', (socket) => {
    const shell = bash();
    shell.onData((text) => socket.emit('output', text));
    shell.onExit(() => socket.disconnect());
    socket.on('input', (text) => shell.write(text));
    socket.on('resize', ({ cols, rows }) => shell.resize(cols, rows));
    socket.on('disconnect', () => shell.kill());
  });
  await once(http, 'listening');
  return { port: http.address().port, close: () => server.close() };
}
