import { expect, test } from 'vitest';
import { createTerminal } from '../../../src/index.js';
import { heapUsed, tick } from '../../helpers.js';

/** A terminal whose first handler runs until `finish` is called. */
function busy(options) {
  const ran = [];
  let finish;
  const onLine = (line) =>
    line === 'first'
      ? new Promise((resolve) => {
          finish = resolve;
        })
      : ran.push(line);
  const terminal = createTerminal({ onLine, ...options });
  terminal.submit('first');
  return { terminal, ran, finish };
}

test('each state of a long queue is right, and all of them together take linear memory', async () => {
  const { terminal, ran, finish } = busy();
  const lines = Array.from({ length: 8000 }, (_, at) => `line ${at}`);
  const states = [];
  terminal.store.subscribe(({ queued }) => queued === states.at(-1) || states.push(queued));
  const before = heapUsed();
  for (const line of lines) terminal.submit(line);
  expect(terminal.store.getState().queued).toEqual(lines);
  finish();
  await tick();
  // A copy of the queue for each state would take 500 MB.
  expect(heapUsed() - before).toBeLessThan(50e6);
  expect(ran).toEqual(lines);
  expect([states[4999], [...states[11_999]], JSON.stringify(states.at(-1))]).toEqual([
    lines.slice(0, 5000),
    lines.slice(4000),
    '[]',
  ]);
});

test('taking a line back leaves earlier states of the queue as they were', () => {
  const { terminal } = busy({ whileBusy: 'edit' });
  for (let at = 0; at < 1000; at++) terminal.submit(String(at));
  const { queued } = terminal.store.getState();
  terminal.press('ArrowUp', '!', 'Enter');
  expect([queued.at(-1), terminal.store.getState().queued.slice(-2)]).toEqual(['999', ['998', '999!']]);
});
