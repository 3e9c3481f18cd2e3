import { imageChunks } from './images.js';
import { chunk } from './output.js';
import { recordedChunks } from './recordings.js';
import { terminals } from './terminals.js';
import { viewers } from './viewers.js';

const LAST = 'THE-END';
const frame = () => new Promise(requestAnimationFrame);
const { port1, port2 } = new MessageChannel();
const waiting = [];
port1.onmessage = () => waiting.shift()();
const task = () =>
  new Promise((resolve) => {
    waiting.push(resolve);
    port2.postMessage(0);
  });
/** Resolves when the next frame has been laid out and painted. */
const painted = () => frame().then(task);

let terminal;
let socket;
let echoTime;
let floods = 0;
let imageBytes;
/** What a log viewer has been given. */
let log;

/** Waits for the frame in which `isShown` holds. `before` is done ahead of each look. */
async function until(isShown, before) {
  for (const start = performance.now(); performance.now() - start < 30_000; ) {
    before?.();
    await painted();
    if (isShown(terminal.shown())) return;
  }
  throw new Error(`This was never shown: ${isShown}`);
}

const showing = (text, before) => until((shown) => shown.includes(text), before);

const toEnd = () => terminal.scroller()?.scrollTo(0, 1e9);

async function showLast() {
  const last = `${LAST}-${++floods}`;
  terminal.write(`\r\n${last}\r\n`);
  await terminal.parsed?.();
  await showing(last);
}

/** The longest time between two tasks while `work` runs. */
async function longestTask(work) {
  let longest = 0;
  let done = false;
  const watch = async () => {
    while (!done) {
      const start = performance.now();
      await task();
      longest = Math.max(longest, performance.now() - start);
    }
  };
  await painted();
  watch();
  await work();
  done = true;
  return longest;
}

async function timed(work) {
  await painted();
  const start = performance.now();
  await work();
  return performance.now() - start;
}

const chunks = (kind, count, per) =>
  Array.from({ length: count / per }, (_, index) => chunk(kind, per, index));

window.bench = {
  async open(name, scrollback) {
    terminal = await (terminals[name] ?? viewers[name])(scrollback);
    await new Promise((resolve) => setTimeout(resolve, 1000));
  },

  flood(kind, count, per) {
    const all = chunks(kind, count, per);
    return timed(() => {
      for (const text of all) terminal.write(text);
      return showLast();
    });
  },

  async replay(megabytes) {
    const all = await recordedChunks(megabytes);
    return timed(() => {
      for (const bytes of all) terminal.write(bytes);
      return showLast();
    });
  },

  prepareImage(protocol) {
    imageBytes = imageChunks(protocol);
  },

  /** From an image's first byte until it is painted, with the line after it. */
  image() {
    return timed(async () => {
      for (const bytes of imageBytes) terminal.write(bytes);
      await showLast();
      if (!terminal.hasImage()) await until(terminal.hasImage);
    });
  },

  insertChip: (lines) => terminal.insertChip(chunk('log', lines, 0).replace(/\r|\x1b\[[\d;]*m/g, '')),

  /** Writes without keeping the text. */
  async fill(count, kind = 'log') {
    for (let index = 0; index < count / 50; index++) {
      terminal.write(chunk(kind, 50, index));
      if (index % 2000 === 1999) await terminal.parsed?.();
    }
    await showLast();
  },

  async prompt() {
    terminal.prompt?.();
    document.querySelector('textarea').focus();
    await painted();
  },

  /** One write in each frame. */
  async animate(kind, frames) {
    for (const text of chunks(kind, frames, 1)) {
      terminal.write(text);
      await painted();
    }
  },

  /** One token in each frame, with a new row for every five. */
  async tokens(count) {
    const update = terminal.live();
    for (let at = 1; at <= count; at++) {
      update('a longer token, '.repeat(at));
      await painted();
    }
  },

  async scroll(steps, rows, from = 90_000) {
    for (let step = 0; step < steps; step++) {
      terminal.scrollTo(from - step * rows);
      await painted();
    }
  },

  /** Pastes one long line, then deletes its last character. */
  paste: (length) =>
    timed(async () => {
      const field = document.activeElement;
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', 'word '.repeat(length / 5));
      field.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
      await painted();
      field.dispatchEvent(
        new KeyboardEvent('keydown', { key: 'Backspace', keyCode: 8, bubbles: true, cancelable: true }),
      );
      await painted();
    }),

  resize: (cols) =>
    timed(() => {
      terminal.resize(cols);
      return painted();
    }),

  /** Writes 500 lines in each task, as a socket would. */
  stream(count) {
    const all = chunks('log', count, 500);
    return longestTask(async () => {
      for (const text of all) {
        terminal.write(text);
        await task();
      }
      await showLast();
    });
  },

  /** How many different pictures are shown in each second of a flood that comes in tasks of 500 lines. */
  async pictures(seconds) {
    const all = chunks('log', 200_000, 500);
    let count = 0;
    let isOver = false;
    const watch = async () => {
      for (let before; !isOver; ) {
        await painted();
        const now = terminal.shown();
        if (now !== before) count++;
        before = now;
      }
    };
    watch();
    const start = performance.now();
    for (let at = 0; performance.now() - start < seconds * 1000; at++) {
      terminal.write(all[at % all.length]);
      await (terminal.parsed?.() ?? task());
    }
    isOver = true;
    return count / seconds;
  },

  /** A new width in every frame, and then time for any work that was put off. */
  drag: () =>
    longestTask(async () => {
      for (let cols = 79; cols >= 60; cols--) {
        terminal.resize(cols);
        await painted();
      }
      await new Promise((resolve) => setTimeout(resolve, 1500));
    }),

  getText: () => timed(() => terminal.getText().at(-1)),

  find: (query, count) =>
    timed(async () => {
      const found = await terminal.count(query);
      if (found !== count) throw new Error(`${found} matches were found, not ${count}.`);
    }),

  async attach(url) {
    socket = Object.assign(new WebSocket(url), { binaryType: 'arraybuffer' });
    terminal.connect(socket);
    await showing('ready$');
    document.querySelector('textarea').focus();
  },

  command: (line) =>
    timed(() => {
      socket.send(new TextEncoder().encode(`${line}; echo ${LAST.replace('-', "-''")}\r`));
      return showing(LAST);
    }),

  /** Starts to time the next key, until the frame that shows `text` is painted. */
  awaitEcho(text) {
    echoTime = new Promise((resolve) => {
      const watch = ({ timeStamp }) => resolve(showing(text).then(() => performance.now() - timeStamp));
      addEventListener('keydown', watch, { once: true, capture: true });
    });
  },

  echoTime: () => echoTime,

  /** Makes a viewer's log. Its last two fifths are a section. */
  prepare(lines, kind = 'log') {
    const fifths = chunks(kind, lines, lines / 5).map((text) => text.replaceAll('\r', ''));
    const parts = [...fifths.slice(0, 3), '::group::Step\n', ...fifths.slice(3), '::endgroup::\n', LAST];
    log = { text: JSON.parse(JSON.stringify(parts.join(''))) };
  },

  showStart: () =>
    timed(() => {
      terminal.show(log);
      return showing('request');
    }),

  showAll: () =>
    timed(async () => {
      terminal.show(log);
      await showing(LAST, toEnd);
    }),

  showStatic(kind, count) {
    const text = chunk(kind, count, 0).replaceAll('\r\n', '\n') + LAST;
    return timed(() => {
      terminal.show({ text });
      return showing(LAST);
    });
  },

  longestInLoading: () =>
    longestTask(async () => {
      terminal.show(log);
      await showing(LAST, toEnd);
    }),

  /** Adds 50 lines at a time. */
  async append(times) {
    const time = await timed(async () => {
      for (let step = 0; step < times; step++) {
        log = { ...log, text: `${log.text}\n${chunk('log', 49, step)}added ${step}.` };
        terminal.show(log);
        await showing(`added ${step}.`, toEnd);
      }
    });
    return time / times;
  },

  async scrollViewer(steps) {
    for (let step = 0; step < steps; step++) {
      terminal.scroller().scrollTop -= 114;
      await painted();
    }
  },

  filter: (query) =>
    timed(async () => {
      if (terminal.filter) terminal.filter(query);
      else terminal.show({ ...log, filter: query });
      await until((shown) => shown.split(query).length >= 10);
    }),

  fold: () =>
    longestTask(async () => {
      for (let count = 0; count < 2; count++) {
        document.querySelector('[aria-expanded]').click();
        await painted();
      }
    }),

  toggleWrap: () =>
    longestTask(async () => {
      for (const wrap of [false, true]) {
        terminal.show({ ...log, wrap });
        await painted();
        await painted();
      }
    }),

  painted,
};
