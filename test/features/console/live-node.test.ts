import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resizeEmbed } from '../../../src/core/screen/grid/embeds.js';
import { rowText } from '../../../src/core/screen/rows/row.js';
import { portOf } from '../../../src/core/store/port.js';
import {
  createMarker,
  createTerminal,
  findInLog,
  liveNode,
  serialize,
  textBetween,
  watchOsc,
} from '../../../src/index.js';
import { runs } from '../../counts.js';

test('text, find and saving get the newest text, wherever the element is', async () => {
  const terminal = createTerminal({ rows: 4 });
  const node = liveNode(terminal, null, { rows: 2, text: 'first' });
  for (const [at, after] of ['', 'a\nb\n', 'c\n'.repeat(5000)].entries()) {
    terminal.print(after);
    node.update(null, { text: `answer\nnumber ${at}` });
    node.update(null);
    expect(terminal.getText()).toMatch(new RegExp(`^answer\nnumber ${at}\n`));
    expect(serialize(terminal)).toContain(`number ${at}`);
    expect(await findInLog(terminal, `number ${at}`)).toEqual([{ line: 1, start: 0, end: 8 }]);
  }
});

test('once it has left the log, nothing happens', () => {
  for (const leave of [
    (terminal) => terminal.clear(),
    (terminal) => terminal.print('x\n'.repeat(99)),
    (_, node) => node.remove(),
  ]) {
    const terminal = createTerminal({ scrollback: 10 });
    const node = liveNode(terminal, null, { text: 'old' });
    leave(terminal, node);
    const before = terminal.store.getState();
    node.update(null, { text: 'new' });
    node.remove();
    expect(terminal.store.getState()).toBe(before);
  }
});

test('it can be made and updated from a sequence', () => {
  const terminal = createTerminal();
  watchOsc(terminal, 9, (text) => liveNode(terminal, null).update(null, { text }));
  terminal.print('\x1b]9;made\x07rest');
  expect(terminal.getText()).toBe('rest\nmade\n');
});

/** The log as a list of `{ text, rows }`, with the steps that change it and the terminal alike. */
function modelled(terminal) {
  const { log, screen, output } = portOf(terminal);
  const items = [];
  const nodes = () => items.filter(({ node }) => node);
  const steps = {
    print(count) {
      for (let at = 0; at < (count % 4 ? count : count * 200); at++) {
        items.push({ text: `l${items.length}`, rows: 1, marker: at ? undefined : createMarker(terminal) });
        terminal.println(items.at(-1).text);
      }
    },
    node(count) {
      const node = liveNode(terminal, null, { rows: count + 1, text: 'n' });
      items.push({ text: 'n', rows: count + 1, node, embed: log.row(log.cursorId - 1).embed[0] });
    },
    update(count, item = nodes()[count % nodes().length]) {
      item?.node.update(null, { text: Object.assign(item, { text: 'a\n'.repeat(count) }).text });
    },
    grow(count, item = nodes()[count % nodes().length]) {
      if (item)
        output.edit(() => resizeEmbed(screen, item.embed, Object.assign(item, { rows: 9 - count }).rows));
    },
    remove(count, item = nodes()[count % nodes().length]) {
      if (item) items.splice(items.indexOf(item), 1)[0].node.remove();
    },
    resize: (count) => terminal.resize(10 + count, 1 + count),
  };
  return { items, steps, log };
}

test.each([false, true])(
  'updates, heights and removals leave all else as it is: transcript %s',
  (transcript) => {
    const step = fc.tuple(fc.constantFrom('print', 'node', 'update', 'grow', 'remove', 'resize'), fc.nat(8));
    fc.assert(
      fc.property(fc.array(step, { maxLength: 20, size: 'max' }), (list) => {
        const terminal = createTerminal({ cols: 10, rows: 5, scrollback: 50_000, transcript });
        const { items, steps, log } = modelled(terminal);
        for (const [name, count] of list) {
          steps[name](count);
          expect(terminal.getText()).toBe(items.map(({ text }) => `${text}\n`).join(''));
        }
        const rows = Array.from({ length: log.cursorId - log.firstId }, (_, at) => log.row(log.firstId + at));
        expect(rows.map((row) => row.embed?.[1] ?? rowText(row))).toEqual(
          items.flatMap(({ text, rows, node }) => (node ? [...Array(rows).keys()] : text)),
        );
        for (const { text, marker } of items.filter((item) => item.marker))
          expect([
            terminal.getText().split('\n')[marker.line],
            textBetween(terminal, marker).split('\n', 1)[0],
          ]).toEqual([text, text]);
      }),
      { seed: 1, numRuns: runs(300) },
    );
  },
);
