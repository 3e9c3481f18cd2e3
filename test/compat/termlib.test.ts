import { renderHook, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useEffect } from 'react';
import { afterAll, beforeEach, expect, test, vi } from 'vitest';
import {
  TermGlobals,
  Terminal,
  TerminalDefaults,
  termDefaultHandler,
  termKey,
} from '../../src/compat/termlib/index.js';
import { tick } from '../helpers.js';

beforeEach(() => {
  document.body.innerHTML = '<div id="termDiv"></div><div id="other"></div>';
  TermGlobals.keylock = false;
});

// The adapter's React roots are never unmounted, so their last frames must be drawn before the window goes.
afterAll(() => new Promise((resolve) => setTimeout(resolve, 200)));

function open(conf = {}) {
  const term = new Terminal({ cols: 40, rows: 6, greeting: 'Hi', ...conf });
  expect(term.open()).toBe(true);
  return term;
}

const rows = () =>
  [...document.querySelectorAll('#termDiv .termline-row')].map((row) => row.textContent.trimEnd());
const shows = (...expected) => waitFor(() => expect(rows().join('\n').trimEnd()).toBe(expected.join('\n')));

/** A handler that notes each line and prompts again. */
const recorder = (lines) =>
  function () {
    lines.push(this.lineBuffer);
    this.prompt();
  };

test('has the documented defaults and aliases', async () => {
  const term = new Terminal();
  expect(term.conf).toMatchObject({ cols: 80, rows: 24, x: 100, ps: '>', closeOnESC: true, rowHeight: 15 });
  expect([term.handler, term.Defaults, term.globals]).toEqual([
    termDefaultHandler,
    TerminalDefaults,
    TermGlobals,
  ]);
  expect(term.version).toMatch(/^1\.42/);
  expect(new Terminal({ termDiv: 'missing' }).open()).toBe(false);
  term.open();
  await userEvent.keyboard('hi{Enter}');
  await shows(' Terminal ready.', '> hi', 'You typed: hi', '>');
});

test('opens from a React effect', async () => {
  const warning = vi.spyOn(console, 'error').mockImplementation(() => {});
  renderHook(() => useEffect(() => void open(), []));
  await tick();
  await userEvent.keyboard('a');
  await shows('Hi', '> a');
  warning.mockRestore();
});

test('edits a line and walks history', async () => {
  const lines = [];
  open({ handler: recorder(lines), historyUnique: true });
  await userEvent.keyboard('ac{ArrowLeft}b{Enter}x{Enter}x{Enter}{ArrowUp}{ArrowUp}{Backspace}{Enter}');
  await userEvent.keyboard(`${'y'.repeat(45)}{Home}{Delete}{Enter}`);
  expect(lines).toEqual(['abc', 'x', 'x', 'ab', 'y'.repeat(44)]);
});

test('is locked in the handler, and until it prompts', async () => {
  const handler = vi.fn();
  const term = open({ handler });
  await userEvent.keyboard('a{Enter}b{Enter}');
  expect(handler.mock.contexts).toEqual([term]);
  expect([term.lock, term.lineBuffer]).toEqual([true, 'a']);
});

test('raw mode neither echoes nor keeps history', async () => {
  const lines = [];
  const term = open({ handler: recorder(lines) });
  term.rawMode = true;
  await userEvent.keyboard('secret{Enter}');
  expect([lines, term.history]).toEqual([['secret'], []]);
  await shows('Hi', '>', '>');
});

test('character mode gives every key to the handler', async () => {
  const codes = [];
  const term = open({ handler: () => codes.push(term.inputChar) });
  term.charMode = term.rawMode = true;
  await userEvent.keyboard('a {ArrowLeft}{Escape}{Enter}{Delete}{Control>}c{/Control}');
  expect(codes).toEqual([97, 32, termKey.LEFT, termKey.ESC, termKey.CR, termKey.DEL, termKey.ETX]);
});

test('ctrlHandler gets the control keys that editing does not use', async () => {
  const codes = [];
  const term = open({
    printTab: false,
    closeOnESC: false,
    catchCtrlH: false,
    ctrlHandler: () => codes.push(term.inputChar),
  });
  await userEvent.keyboard('{Tab}{Escape}{Control>}hc{/Control}{Backspace}');
  expect(codes).toEqual([termKey.TAB, termKey.ESC, termKey.BS, termKey.ETX]);
});

test('Escape closes it, and it opens again', async () => {
  const exitHandler = vi.fn();
  const term = open({ exitHandler, x: 5, y: 7 });
  const { style } = document.getElementById('termDiv');
  await userEvent.keyboard('a{Escape}');
  expect([term.closed, style.visibility, exitHandler.mock.calls.length]).toEqual([true, 'hidden', 1]);
  term.open();
  expect([term.closed, style.visibility, style.left, style.top]).toEqual([false, 'visible', '5px', '7px']);
  await shows('Hi', '>');
});

test('pages long text, and q stops it', async () => {
  const text = Array.from({ length: 20 }, (_, at) => `row ${at}`);
  const term = open({ cols: 60, rows: 4, initHandler: () => {} });
  const more = " -- MORE --  (Type: space to continue, 'q' to quit)";
  term.write(text, true);
  await shows('row 0', 'row 1', 'row 2', more);
  await userEvent.keyboard('x ');
  await shows('row 3', 'row 4', 'row 5', more);
  await userEvent.keyboard('q');
  await shows('row 3', 'row 4', 'row 5', '>');
  expect([term.charMode, term.handler]).toEqual([false, termDefaultHandler]);
});

test('a status line stays while the rest scrolls', async () => {
  const term = open({ rows: 3 });
  term.maxLines = 2;
  term.statusLine('status', 1);
  term.write('%na%nb%nc');
  await shows('b', 'c', 'status');
});

test('a game writes to the buffers and redraws', async () => {
  const term = open({ initHandler() {} });
  term.charBuf[1] = term.getRowArray(4, 35);
  term.styleBuf[1] = term.getRowArray(4, TermGlobals.webColors[TermGlobals.webifyColor('f11')] * 0x10000);
  term.redraw(1);
  await shows('', '####');
  expect(document.querySelector('.termline-row span').style.color).toBe('rgb(255, 0, 0)');
});

test('resizes, and rebuilds with its content', async () => {
  const term = open();
  term.conf.fontClass = 'paper';
  term.rebuild();
  expect(document.querySelector('.paper')).not.toBe(null);
  await shows('Hi', '>');
  expect([term.resizeTo(3, 2), term.resizeTo(10, 2), term.maxCols, term.conf.rows]).toEqual([
    false,
    true,
    10,
    2,
  ]);
  await waitFor(() => expect(rows()).toEqual(['', '']));
});

test('keys go to the terminal with focus, unless keylock is set', async () => {
  const [first, second] = [open(), open({ termDiv: 'other' })];
  await userEvent.keyboard('b');
  TermGlobals.setFocus(first);
  await userEvent.keyboard('a');
  TermGlobals.keylock = true;
  await userEvent.keyboard('x');
  expect([first._getLine(), second._getLine(), TermGlobals.activeTerm]).toEqual(['a', 'b', first]);
  expect(TermGlobals.insertText('x')).toBe(false);
});

test('an on-screen keyboard presses keys by their codes', () => {
  const lines = [];
  open({ handler: recorder(lines) });
  for (const which of [97, 32, termKey.LEFT, 98, termKey.CR]) TermGlobals.keyHandler({ which });
  expect(lines).toEqual(['ab ']);
});

test('imports text in three ways', async () => {
  const lines = [];
  open({ handler: recorder(lines) });
  expect(TermGlobals.insertText('typed')).toBe(true);
  await userEvent.keyboard('{Enter}lost');
  TermGlobals.importEachLine('one\r\ntwo');
  TermGlobals.importMultiLine('three\r\nfour');
  await tick();
  expect(lines).toEqual(['typed', 'one', 'two', 'three\nfour']);
});

test('assignStyle takes a tag, a class and a style, and printed text stays text', async () => {
  TermGlobals.assignStyle(
    32,
    'w',
    '<em class="warn" style="font-weight: bold; --my-ink: red" onclick="x()">',
    '</em>',
  );
  open({ initHandler() {} }).write('%+w<b>x</b>%-w');
  await shows('<b>x</b>');
  const element = document.querySelector('em.warn');
  expect([element.textContent, element.style.fontWeight, element.getAttribute('onclick')]).toEqual([
    '<b>x</b>',
    'bold',
    null,
  ]);
  expect(element.style.getPropertyValue('--my-ink')).toBe('red');
  const alert = vi.spyOn(globalThis, 'alert').mockImplementation(() => {});
  TermGlobals.assignStyle(3, 'w', '', '');
  expect(alert).toHaveBeenCalledWith(expect.stringContaining('power of 2'));
});

test('has the colour and text helpers', () => {
  TermGlobals.setColor('darkred', '#440000');
  expect([TermGlobals.getColorCode('DarkRed'), TermGlobals.getColorString('A')]).toEqual([10, '#440000']);
  const { normalize, fillLeft, center, stringReplace } = TermGlobals;
  expect([normalize(7, 3), fillLeft(7, 3), center('ab', 6), stringReplace('.', '$&', 'a.b.')]).toEqual([
    '007',
    '  7',
    '  ab',
    'a$&b$&',
  ]);
});

const text = (term) =>
  term.charBuf.map((codes) => String.fromCharCode(...codes.map((code) => Math.max(code, 32))).trimEnd());

test('rebuild takes a new size from conf', async () => {
  const lines = [];
  const term = open({ handler: recorder(lines) });
  term.conf.rows = term.maxLines = 9;
  term.rebuild();
  term.cursorSet(7, 0);
  term.prompt();
  await userEvent.keyboard('hi{Enter}');
  expect(lines).toEqual(['hi']);
  await shows('Hi', '>', '', '', '', '', '', '> hi', '>');
});

test('it opens again with the configured values, where it was', async () => {
  const handler = recorder([]);
  const term = new Terminal({ handler, greeting: 'Hi' });
  expect(term.closed).toBe(false);
  term.env.early = true;
  term.open();
  await userEvent.keyboard('a{Enter}');
  expect([term.env, term.history]).toEqual([{ early: true }, ['a']]);
  Object.assign(term, { handler() {}, ps: '$', closeOnESC: false });
  term.moveTo(3, 4);
  term.close();
  term.open();
  expect(term).toMatchObject({ handler, ps: '>', history: [], closeOnESC: true, closed: false });
  expect([term.env, document.getElementById('termDiv').style.left]).toEqual([{}, '3px']);
});

test('closeOnESC can be changed on the terminal or in conf', async () => {
  const term = open();
  term.conf.closeOnESC = false;
  await userEvent.keyboard('{Escape}');
  expect(term.closed).toBe(false);
  term.closeOnESC = true;
  await userEvent.keyboard('{Escape}');
  expect(term.closed).toBe(true);
});

test('the colour tables agree with markup', () => {
  const { nsColors, nsColorCodes, webColorCodes, webColors } = TermGlobals;
  const term = open({ initHandler() {}, blinkDelay: 200 });
  term.write('%c(@coral)a%c(#3f9)b');
  expect(term.styleBuf[0].slice(0, 2)).toEqual([(16 + nsColors.coral) << 8, webColors['33ff99'] << 16]);
  expect([nsColorCodes[nsColors.coral], webColorCodes[webColors['33ff99']], webColorCodes.length]).toEqual([
    'ff7f50',
    '33ff99',
    217,
  ]);
  expect([term.termDiv, term.blinkDelay, term.blink_delay]).toEqual(['termDiv', 200, 200]);
});

test('a tab stays a tab, and a last newline imports an empty line', async () => {
  const lines = [];
  open({ handler: recorder(lines) });
  await userEvent.keyboard('a{Tab}b{Enter}');
  TermGlobals.importEachLine('c\n');
  await tick();
  expect(lines).toEqual(['a\tb', 'c', '']);
});

test('an unused soft break loses no letter', () => {
  const term = open({ initHandler() {}, wrapping: true });
  term.write('hy\fphen');
  expect(text(term)[0]).toBe('hyphen');
});

test('mapANSI turns SGR into styles and drops other sequences', () => {
  const term = open({ initHandler() {}, mapANSI: true });
  term.write('\x1b[4;91ma\x1b[2J\x1b[24;38;5;7mb\x9bmc\x1b[30md');
  term.ANSItrueBlack = true;
  term.write(term.escapeMarkup('\x1b[30m%n'));
  expect([text(term)[0], term.styleBuf[0].slice(0, 5)]).toEqual(['abcd%n', [0x202, 0x200, 0, 0, 0x100]]);
});

test('a dialog between backupScreen and restoreScreen leaves no trace', async () => {
  const lines = [];
  const term = open({ handler: recorder(lines) });
  await userEvent.keyboard('dra');
  term.backupScreen();
  term.clear();
  term.write('Sure?');
  Object.assign(term, { charMode: true, ps: '?', handler: () => term.restoreScreen() });
  await shows('Sure?');
  await userEvent.keyboard('yft{Enter}');
  await shows('Hi', '> draft', '>');
  expect([lines, term.backupBuffer]).toEqual([['draft'], null]);
  term.swapBackup();
  term.clear();
  term.swapBackup();
  expect(text(term)[1]).toBe('> draft');
  term.swapBackup();
  expect(text(term)[1]).toBe('');
});

test('the delay of the blink is one value, under all three of its names', () => {
  const term = open();
  term.conf.blinkDelay = 90;
  term.rebuild();
  expect([term.blinkDelay, term.blink_delay]).toEqual([90, 90]);
  term.blink_delay = 70;
  term.close();
  term.open();
  expect([term.blinkDelay, term.conf.blinkDelay]).toEqual([70, 70]);
});

test.each(['{Enter}', '{Backspace}', 'a'])('a handler that throws gets %s once', async (key) => {
  const handler = vi.fn(() => {
    throw new Error('A fault of the program');
  });
  const hush = (event) => event.preventDefault();
  window.addEventListener('error', hush);
  Object.assign(open({ handler }), { charMode: true });
  await userEvent.keyboard(key + key);
  window.removeEventListener('error', hush);
  expect(handler).toHaveBeenCalledTimes(2);
});

test.each([
  ['a new terminal', () => open({ greeting: 'Again' }), 'Again'],
  ['open', (term) => term.open(), 'Hi'],
  ['rebuild', (term) => term.rebuild(), 'Hi'],
])('after the page has emptied its element, %s draws', async (_, draw, greeting) => {
  const term = open();
  term.close();
  document.getElementById('termDiv').innerHTML = '';
  draw(term);
  await shows(greeting, '>');
});

test("conf is the program's own object, which two terminals may be made from", () => {
  const conf = { rows: 3 };
  const first = new Terminal(conf);
  expect([first.conf === conf, conf.cols]).toEqual([true, 80]);
  conf.termDiv = 'other';
  for (const term of [new Terminal(conf), first]) term.open();
  conf.rows = 5;
  first.rebuild();
  expect([first.charBuf.length, document.querySelectorAll('.termline').length]).toEqual([5, 2]);
  expect(new Terminal(Object.freeze({ rows: 3 })).conf.cols).toBe(80);
});

test('_getLineEnd gives the last cell of the input', async () => {
  const term = open({ cols: 10 });
  expect(term._getLineEnd(term.r, term.c)).toEqual([1, 1]);
  await userEvent.keyboard('0123456789{Home}');
  expect(term._getLineEnd(term.r, term.c)).toEqual([2, 1]);
});

test('a constructor of the old kind can inherit from Terminal', async () => {
  function Shell(conf) {
    Terminal.call(this, conf);
  }
  Shell.prototype = Object.create(Terminal.prototype);
  class Modern extends Terminal {}
  const lines = [];
  const shell = new Shell({ handler: recorder(lines) });
  shell.open();
  await userEvent.keyboard('hi{Enter}');
  expect([lines, shell instanceof Terminal, new Modern() instanceof Modern]).toEqual([['hi'], true, true]);
  expect(new Terminal().constructor).toBe(Terminal);
  expect(() => Terminal()).toThrow('Call Terminal with new');
});

test('keyFix takes the keys that type nothing, once', async () => {
  const term = open();
  document.addEventListener('keydown', TermGlobals.keyFix);
  await userEvent.keyboard('abc{Backspace}');
  document.removeEventListener('keydown', TermGlobals.keyFix);
  expect([TermGlobals.keyFix({ keyCode: 8 }), TermGlobals.keyFix({ keyCode: 65 })]).toEqual([false, true]);
  expect(term._getLine()).toBe('a');
});
