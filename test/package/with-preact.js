// Runs in an app whose `react` and `react-dom` are Preact's.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { JSDOM } from 'jsdom';

const { window } = new JSDOM('<main></main>', { pretendToBeVisual: true });
Object.assign(globalThis, { window, document: window.document });
const { createElement: h, render } = await import('preact/compat');
const { CompletionMenu, createTerminal, LogView, ReadLineTextarea, TermScreen } = await import(
  'react-termline'
);

const terminal = createTerminal({
  onLine: (line) => terminal.println(`got ${line}`),
  complete: () => ['one', 'only'],
});
const main = document.querySelector('main');
render(
  [
    h(TermScreen, { terminal }, h(CompletionMenu)),
    h(ReadLineTextarea, { variant: 'field', name: 'query', defaultValue: 'first' }),
    h(LogView, { text: 'built' }),
  ],
  main,
);
await sleep(200);
terminal.insert('hello');
main
  .querySelector('textarea')
  .dispatchEvent(new window.KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
terminal.press('o', 'Tab');
await sleep(200);
assert.match(main.textContent, /got hello.*built/s);
assert.equal(main.querySelectorAll('[role=option]').length, 2);
assert.equal(main.querySelector('[name=query]').value, 'first');
console.log('It runs on Preact.');
