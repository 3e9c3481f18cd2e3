import * as React from 'react';
import { createPortal, flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { useForm } from 'react-hook-form';
import * as kit from 'react-termline';
import * as algobit from 'react-termline/algobit';
import * as termlib from 'react-termline/termlib';
import * as tty from 'react-termline/tty';
import 'react-termline/styles.css';
import { addStyles, hosts } from './hosts.js';
import * as readlinePage from './readline.js';
import * as view from './view.js';

const h = React.createElement;
let root;

const host = await hosts[new URLSearchParams(location.search).get('host') ?? 'plain']();
let shown;

function render(element, mode = 'visible') {
  shown = element;
  root ??= createRoot(host.container ?? document.getElementById('root'));
  flushSync(() => root.render(h(React.StrictMode, null, host.wrap?.(element, mode) ?? element)));
}

/** Makes the view as ready as it is in a plain page, and gives it focus if it asked for that. */
async function settle(autoFocus) {
  if (!host.wrap) return;
  await view.frame();
  for (const mode of host.hidesFirst ? ['hidden', 'visible'] : []) {
    render(shown, mode);
    await view.frame();
  }
  if (autoFocus) view.field().focus({ preventScroll: true });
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
  return settle(props.autoFocus);
}

Object.assign(window, {
  ...readlinePage,
  kit,
  host,
  addStyles,
  createPortal,
  useForm,
  algobit,
  termlib,
  tty,
  React,
  h,
  createRoot,
  hydrateRoot,
  flushSync,
  render,
  mount,
  view,
});
