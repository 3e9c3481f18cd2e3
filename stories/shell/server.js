// Serves a page with your own shell in it. Whoever has the address that this prints can run anything as you.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { homedir } from 'node:os';
import { extname, join } from 'node:path';
import { spawn } from '@lydell/node-pty';
import { WebSocketServer } from 'ws';
import { withMarks } from './with-marks.js';

const SHELL = process.env.SHELL || (process.platform === 'win32' ? 'powershell.exe' : 'sh');
/** Arguments name another command. With `tmux new -A`, the session outlives the socket. */
const [COMMAND = SHELL, ...ARGS] = process.argv.slice(2);
const { args, env } = ARGS.length ? { args: ARGS } : withMarks(COMMAND);
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
/** While this many bytes wait to be sent, the shell is paused. That keeps Ctrl-c quick during a flood. */
const HIGH_WATER = 64 * 1024;
/** For how many milliseconds output is gathered. */
const BATCH_TIME = 3;
const token = randomBytes(24).toString('hex');

// Only the files of the built page can be asked for.
const folder = join(import.meta.dirname, 'dist');
const files = new Map(readdirSync(folder).map((name) => [`/${name}`, readFileSync(join(folder, name))]));
const server = createServer(({ url }, response) => {
  const path = url.split('?')[0].replace(/^\/$/, '/index.html');
  const headers = {
    'Content-Type': TYPES[extname(path)] ?? 'text/plain',
    'Content-Security-Policy': "frame-ancestors 'none'",
  };
  response.writeHead(files.has(path) ? 200 : 404, headers).end(files.get(path));
});
const origin = () => `http://127.0.0.1:${server.address().port}`;

/** Any web page can open a WebSocket to this machine, so both the page's origin and the token are checked. */
function isAllowed({ headers, url }) {
  const given = Buffer.from(new URLSearchParams(url.split('?')[1]).get('token') ?? '');
  return (
    headers.origin === origin() && given.length === token.length && timingSafeEqual(given, Buffer.from(token))
  );
}

/** Sends the shell's output: at once after a pause, and otherwise a few large messages instead of many small ones. */
function forward(shell, socket) {
  let waiting = [];
  let timer;
  function flush() {
    clearTimeout(timer);
    timer = waiting.length ? setTimeout(flush, BATCH_TIME) : undefined;
    if (!timer) return;
    socket.send(Buffer.concat(waiting), () => socket.bufferedAmount < HIGH_WATER && shell.resume());
    if (socket.bufferedAmount >= HIGH_WATER) shell.pause();
    waiting = [];
  }
  shell.onData((data) => {
    waiting.push(Buffer.from(data));
    if (!timer) flush();
  });
  shell.onExit(() => {
    flush();
    socket.close(1000);
  });
}

function runShell(socket) {
  // Only with this encoding does the kernel erase whole characters, and not single bytes.
  const shell = spawn(COMMAND, args, {
    name: 'xterm-256color',
    cwd: homedir(),
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });
  forward(shell, socket);
  // Bytes are input. Text is a size such as "80 24", or "ping", which is answered with an empty message.
  socket.on('message', (data, isBinary) => {
    const size = !isBinary && /^([1-9]\d{0,3}) ([1-9]\d{0,3})$/.exec(data);
    if (socket.readyState !== socket.OPEN) return;
    try {
      if (isBinary) shell.write(data);
      else if (String(data) === 'ping') socket.send('');
      else if (size) shell.resize(Number(size[1]), Number(size[2]));
    } catch {
      socket.close(1000); // the shell has just ended
    }
  });
  // This closes the pty and then sends SIGHUP. The signal alone does not end a bash that has just read an Escape.
  socket.on('close', () => shell.destroy());
  socket.on('error', () => socket.terminate());
}

const sockets = new WebSocketServer({ noServer: true });
server.on('upgrade', (request, socket, head) => {
  socket.on('error', () => socket.destroy());
  if (isAllowed(request)) sockets.handleUpgrade(request, socket, head, runShell);
  else socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
});
server.listen(Number(process.env.PORT ?? 0), '127.0.0.1', () => console.log(`${origin()}/?token=${token}`));
