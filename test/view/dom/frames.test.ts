import { expect, test, vi } from 'vitest';
import { portOf } from '../../../src/core/store/port.js';
import { createTerminal } from '../../../src/index.js';
import { watchFrames } from '../../../src/view/dom/frames.js';

/** Prints `rows` rows in each frame. `costs` holds how long a drawing takes in each. Returns `#` for a drawn frame, `.` for a skipped one. */
async function drawnFrames(rows, costs) {
  const terminal = createTerminal();
  let now = 0;
  let cost = 0;
  let isDrawn = false;
  let onFrame;
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  const requestAnimationFrame = (callback) => {
    onFrame = callback;
    return 1;
  };
  // Like React, it does its work in a microtask.
  const draw = () =>
    queueMicrotask(() => {
      isDrawn = true;
      now += cost;
    });
  const window = { requestAnimationFrame };
  watchFrames(portOf(terminal), () => window, draw, 0);

  let frames = '';
  for (const [frame, each] of costs.entries()) {
    [cost, isDrawn] = [each, false];
    terminal.print('row\n'.repeat(rows));
    onFrame(frame * 16);
    await Promise.resolve();
    frames += isDrawn ? '#' : '.';
  }
  return frames;
}

test('a flood is drawn in every frame while drawing is quick', async () => {
  expect(await drawnFrames(1000, [3, 3, 3, 3, 3, 3])).toBe('######');
});

test('a flood skips one frame after each slow drawing', async () => {
  expect(await drawnFrames(1000, [3, 30, 30, 30, 3, 3, 3])).toBe('##.#.##');
});

test('output that can be read is drawn in every frame, even when drawing is slow', async () => {
  expect(await drawnFrames(10, [30, 30, 30, 30])).toBe('####');
});
