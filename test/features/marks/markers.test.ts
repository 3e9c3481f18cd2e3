import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { createMarker, createTerminal, liveNode, textBetween, watchOsc } from '../../../src/index.js';
import { runs } from '../../counts.js';
import { heapUsed } from '../../helpers.js';

describe('watchOsc', () => {
  test.each([false, true])(
    'hears its code at its place, however the stream is cut: transcript %s',
    (transcript) => {
      const stream = 'a\x1b]9;4;1;50\x07b\x1b]99;no\x07\x1b]9\x1b\\c';
      for (const pieces of [[stream], [...stream]]) {
        const [terminal, heard] = [createTerminal({ transcript }), []];
        watchOsc(terminal, 9, (text) => heard.push([text, terminal.getText()]));
        for (const piece of pieces) terminal.print(piece);
        expect(heard).toEqual([
          ['4;1;50', 'a'],
          ['', 'ab'],
        ]);
      }
    },
  );

  test('several listen, the meaning stays, a throw is reported, and one can stop', () => {
    const [onError, second] = [vi.fn(), vi.fn()];
    const terminal = createTerminal({ onError });
    const stop = watchOsc(terminal, 2, () => JSON.parse(''));
    watchOsc(terminal, 2, second);
    terminal.print('\x1b]2;one\x07');
    stop();
    terminal.print(`\x1b]2;two\x07\x1b]2;${'x'.repeat(9000)}\x07ok`);
    expect([onError.mock.calls.length, second.mock.calls]).toEqual([2, [['one'], ['two']]]);
    expect([terminal.store.getState().output.title, terminal.getText()]).toEqual(['two', 'ok']);
  });

  test('what a handler prints comes after the write, and disturbs no sequence that is cut', () => {
    const terminal = createTerminal();
    watchOsc(terminal, 9, (text) => {
      terminal.print(new TextEncoder().encode(`<${text}>`));
      if (text === 'a') terminal.printNode(null, { text: 'node' });
    });
    terminal.print('1\x1b]9;a\x072\x1b]9;b\x1b');
    terminal.print('\\3');
    expect(terminal.getText()).toBe('12<a>\nnode\n<b>3');
  });

  test('a promise that a handler rejects is reported', async () => {
    const [onError, failure] = [vi.fn(), new Error('no')];
    const terminal = createTerminal({ onError });
    watchOsc(terminal, 9, () => Promise.reject(failure));
    terminal.print('\x1b]9;a\x07');
    await vi.waitFor(() => expect(onError.mock.calls.map(([error]) => error)).toEqual([failure]));
  });

  test('a handler may use its buffer again as soon as it has printed it', () => {
    const terminal = createTerminal();
    watchOsc(terminal, 9, () => {
      for (const bytes of [new Uint8Array(2), Buffer.alloc(2)]) {
        terminal.print(bytes.fill(0x61));
        bytes.fill(0x62);
      }
    });
    terminal.print('\x1b]9\x07');
    expect(terminal.getText()).toBe('aaaa');
  });

  test('names a wrong argument', () => {
    expect(() => watchOsc(createTerminal(), '7', () => {})).toThrow('code must be a whole number');
    expect(() => textBetween(createTerminal(), createMarker(createTerminal()))).toThrow(
      'from must be a marker of the same terminal',
    );
  });
});

/** Returns all the text, and each marker with its offset in that. */
function play(terminal, steps) {
  const marks = [];
  let all = '';
  for (const each of steps) {
    if (each.cols) terminal.resize(each.cols, each.rows);
    else if (each === 'mark') marks.push([createMarker(terminal), all.length]);
    else if (each === 'node') {
      terminal.printNode(null, { rows: 2, text: 'two\nlines' });
      all = `${all.replace(/[^\n]$/, '$&\n')}two\nlines\n`;
    } else {
      terminal.print(each);
      all += each.replace('\x1b[31m', '');
    }
  }
  return { all, marks };
}

test.each([{}, { wrapWords: true }, { transcript: true }, { scrollback: 6 }])(
  'markers stay with their text through output and resizes: %j',
  (options) => {
    const text = fc.constantFrom('a', 'some words ', '日本語', '😀', '\n', '\n', '\x1b[31m');
    const size = fc.record({ cols: fc.integer({ min: 2, max: 20 }), rows: fc.integer({ min: 1, max: 9 }) });
    const step = fc.oneof({ arbitrary: text, weight: 4 }, size, fc.constant('mark'), fc.constant('node'));
    fc.assert(
      fc.property(size, fc.array(step, { maxLength: 40, size: 'max' }), (first, steps) => {
        const terminal = createTerminal({ ...first, ...options });
        const { all, marks } = play(
          terminal,
          steps.filter((each) => each !== 'node' || !options.scrollback),
        );
        const gone = all.length - terminal.getText().length;
        for (const [marker, at] of marks) {
          expect(textBetween(terminal, marker)).toBe(all.slice(Math.max(at, gone)));
          expect(textBetween(terminal, undefined, marker)).toBe(all.slice(gone, at));
          expect(marker.line).toBe(
            all.slice(at, gone).includes('\n') ? null : all.slice(gone, at).split('\n').length - 1,
          );
        }
      }),
      { seed: 1, numRuns: runs(1000) },
    );
  },
);

test.each(['\x1b[H\x1b[2J', '\x1b[H\x1b[2J\x1b[3J', '\x1bc', '\f'])(
  '%j takes a marker with its line, even one that a resize has brought back',
  (clear) => {
    const terminal = createTerminal({ rows: 2 });
    terminal.print('one\n');
    const marker = createMarker(terminal);
    terminal.print('two\nthree\nfour\n');
    terminal.resize(80, 9);
    terminal.print(`${clear}new\nlines`);
    expect([marker.line, textBetween(terminal, marker)]).toEqual([null, 'new\nlines']);
  },
);

test('a marker moves with its row when rows are inserted, and outlasts the alternate screen', () => {
  const terminal = createTerminal();
  terminal.print('one\n');
  const marker = createMarker(terminal);
  terminal.print('two\x1b[H\x1b[L\x1b[?1049hvim ');
  const inner = createMarker(terminal);
  terminal.print('text');
  expect([marker.line, textBetween(terminal, marker), textBetween(terminal, inner)]).toEqual([
    2,
    'two',
    'text',
  ]);
  terminal.print('\x1b[?1049l');
  expect([marker.line, inner.line]).toEqual([2, null]);
});

test('markers that nobody holds take no memory', () => {
  const terminal = createTerminal({ scrollback: 100 });
  const before = heapUsed();
  for (let at = 0; at < 600_000; at++) {
    createMarker(terminal);
    terminal.print(['\n', '', '\x1b[H\x1b[2J'][Math.floor(at / 200_000)]);
  }
  expect(heapUsed() - before).toBeLessThan(3e6);
  expect(createMarker(terminal).line).toBe(100);
});

test.each([0, 1, 5, 9, 12, 40])(
  'a marker has its true line while a tall element is trimmed: %i lines later',
  (count) => {
    const terminal = createTerminal({ rows: 4, scrollback: 10 });
    liveNode(terminal, null, { rows: 12, text: Array(30).fill('node').join('\n') });
    terminal.print('line\n'.repeat(count));
    const marker = createMarker(terminal);
    terminal.print('marked');
    expect(marker.line).toBe(terminal.getText().split('\n').indexOf('marked'));
  },
);

test.each(['\t', 'ab\t', '\x1b[8C'])(
  'a marker after skipped columns stays before text that wraps: %j',
  (skip) => {
    for (const newlines of [0, 1, 2, 3, 20, 21]) {
      const terminal = createTerminal({ cols: 20, rows: 3, wrapWords: newlines % 2 === 1 });
      terminal.print(skip);
      terminal.resize(8, 3);
      const marker = createMarker(terminal);
      const text = `X${'\n'.repeat(newlines)}`;
      terminal.print(text);
      expect(textBetween(terminal, marker)).toBe(text);
      terminal.resize(30, 3);
      expect(textBetween(terminal, marker)).toBe(text);
    }
  },
);
