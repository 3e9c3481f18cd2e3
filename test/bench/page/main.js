import { chunk } from './output.js';
import { terminals } from './terminals.js';

const LAST = 'THE-END';
const frame = () => new Promise(requestAnimationFrame);
const task = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(0);
  });
/** Resolves when the next frame has been laid out and painted. */
const painted = () => frame().then(task);

let terminal;

async function showLast() {
  terminal.write(`\r\n${LAST}\r\n`);
  await terminal.parsed?.();
  for (let frames = 0; frames < 100; frames++) {
    await painted();
    if (terminal.shown().includes(LAST)) return;
  }
  throw new Error('The last line was never shown.');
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
    terminal = await terminals[name](scrollback);
    await new Promise((resolve) => setTimeout(resolve, 200));
  },

  flood(kind, count, per) {
    const all = chunks(kind, count, per);
    return timed(() => {
      for (const text of all) terminal.write(text);
      return showLast();
    });
  },

  /** Writes without keeping the text. */
  async fill(count) {
    for (let index = 0; index < count / 50; index++) {
      terminal.write(chunk('log', 50, index));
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

  async scroll(steps, rows) {
    for (let step = 0; step < steps; step++) {
      terminal.scrollTo(90_000 - step * rows);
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

  /** Writes 500 lines in each task, as a socket would. Returns the longest time between two tasks. */
  async stream(count) {
    const all = chunks('log', count, 500);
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
    for (const text of all) {
      terminal.write(text);
      await task();
    }
    await showLast();
    done = true;
    return longest;
  },

  painted,
};
