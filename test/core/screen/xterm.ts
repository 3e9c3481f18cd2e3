import { Unicode11Addon } from '@xterm/addon-unicode11';
import headless from '@xterm/headless';
import { readCell } from '../../../src/core/screen/grid/read-cell.js';
import { rowText } from '../../../src/core/screen/rows/row.js';
import { portOf } from '../../../src/core/store/port.js';
import { createTerminal } from '../../../src/index.js';

const hex = (value) => `#${value.toString(16).padStart(6, '0')}`;

function theirCell(cell) {
  const color = (isDefault, isRgb, value) => {
    if (isDefault) return null;
    return isRgb ? hex(value) : value;
  };
  return {
    char: cell.getChars() || (cell.getWidth() ? ' ' : ''),
    fg: color(cell.isFgDefault(), cell.isFgRGB(), cell.getFgColor()),
    bg: color(cell.isBgDefault(), cell.isBgRGB(), cell.getBgColor()),
    flags: [
      cell.isBold(),
      cell.isDim(),
      cell.isItalic(),
      cell.isUnderline(),
      cell.isBlink(),
      cell.isInverse(),
      cell.isInvisible(),
      cell.isStrikethrough(),
      cell.isOverline(),
    ].map(Boolean),
  };
}

const ourCell = ({ char, style: s }) => ({
  char,
  fg: s.fg,
  bg: s.bg,
  flags: [
    s.bold,
    s.dim,
    s.italic,
    s.underline || s.link,
    s.blink,
    s.inverse,
    s.hidden,
    s.strike,
    s.overline,
  ].map(Boolean),
});

const describe = ({ char, fg, bg, flags }) =>
  char === '' ? '' : `${char}/${fg}/${bg}/${flags.map(Number).join('')}`;

/** The lines that xterm.js's wrapped rows make. */
function theirLines(buffer) {
  const rows = Array.from({ length: buffer.length }, (_, y) => buffer.getLine(y));
  return rows.map((row, y) => (y && !row.isWrapped ? '\n' : '') + row.translateToString(true)).join('');
}

function createPeer(cols, rows) {
  const peer = new headless.Terminal({
    cols,
    rows,
    scrollback: 10_000,
    allowProposedApi: true,
    logLevel: 'off',
    reflowCursorLine: true,
  });
  peer.loadAddon(new Unicode11Addon());
  peer.unicode.activeVersion = '11';
  return peer;
}

/**
 * Gives both the same text and sizes, and returns the logical lines of each, without spaces: the two differ on
 * what is left of half a wide character.
 */
export function linesSideBySide(steps, cols, rows) {
  const [ours, theirs] = [createTerminal({ cols, rows, convertEol: false }), createPeer(cols, rows)];
  for (const step of steps) {
    if (step.cols) for (const each of [ours, theirs]) each.resize(step.cols, step.rows);
    else {
      ours.print(step);
      theirs._core.writeSync(step);
    }
  }
  const lines = [ours.getText(), theirLines(theirs.buffer.active)].map((text) =>
    text.replaceAll(' ', '').trimEnd(),
  );
  theirs.dispose();
  return lines;
}

/** Writes the same chunks to xterm.js and to us, and returns what each then holds, on the screen and above it. */
export function sideBySide(chunks, cols, rows, { styles = true } = {}) {
  const ours = createTerminal({ cols, rows, convertEol: false });
  const theirs = createPeer(cols, rows);
  for (const chunk of chunks) {
    ours.print(chunk);
    theirs._core.writeSync(chunk);
  }
  const buffer = theirs.buffer.active;
  const grid = (read) => Array.from({ length: rows }, (_, y) => read(y));
  const cells = (read) =>
    styles && grid((y) => Array.from({ length: cols }, (_, x) => describe(read(y, x))).join(' '));
  const line = (y) => buffer.getLine(buffer.baseY + y);
  const { log, screen } = portOf(ours);
  const theirText = (row) => row.translateToString(true).replace(/ +$/, '');
  const describeRow = (text, cellAt) =>
    [text, ...(styles ? Array.from({ length: cols }, (_, x) => describe(cellAt(x))) : [])].join(' ');
  const result = {
    ours: {
      scrollback: Array.from({ length: log.topId - log.firstId }, (_, y) => {
        const row = log.row(log.firstId + y);
        const [cells] = screen.blankRows(1);
        cells.setSpans(row.spans);
        return describeRow(rowText(row).replace(/ +$/, ''), (x) => ourCell(readCell(cells, x)));
      }),
      screen: ours.getScreen(),
      cells: cells((y, x) => ourCell(ours.getCell(y, x))),
    },
    theirs: {
      scrollback: Array.from({ length: buffer.baseY }, (_, y) => {
        const row = buffer.getLine(y);
        return describeRow(theirText(row), (x) => theirCell(row.getCell(x)));
      }),
      screen: grid((y) => theirText(line(y))),
      cells: cells((y, x) => theirCell(line(y).getCell(x))),
    },
  };
  theirs.dispose();
  return result;
}
