import * as React from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import * as kit from 'react-termline';
import * as algobit from 'react-termline/algobit';
import * as termlib from 'react-termline/termlib';
import 'react-termline/styles.css';
import * as view from './view.js';

const h = React.createElement;
let root;

function render(element) {
  root ??= createRoot(document.getElementById('root'));
  flushSync(() => root.render(h(React.StrictMode, null, element)));
}

/** Shows a view of a new terminal, `t`. Its lines are kept in `lines`, and its bells and errors are counted. */
function mount(name, options = {}, props = {}) {
  const seen = { lines: [], errors: [] };
  const t = kit.createTerminal({
    prompt: '$ ',
    onLine: (line) => void seen.lines.push(line),
    onError: (error) => seen.errors.push(error.message),
    cols: 40,
    rows: 10,
    ...options,
  });
  const { cols, rows } = t.store.getState().output;
  Object.assign(window, seen, { t });
  render(h(window.kit[name], { terminal: t, cols, rows, ...props }));
}

Object.assign(window, {
  kit,
  algobit,
  termlib,
  React,
  h,
  createRoot,
  hydrateRoot,
  flushSync,
  render,
  mount,
  view,
});
