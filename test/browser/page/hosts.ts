// The kinds of page that a view is put in. Each gives the element that holds the view, and wraps what is rendered.
import * as Dialog from '@radix-ui/react-dialog';
import { Activity, createElement as h } from 'react';
import { createPortal } from 'react-dom';

const root = document.getElementById('root');
const div = (parent, style = {}) => {
  const made = parent.appendChild(document.createElement('div'));
  Object.assign(made.style, style);
  return made;
};

/** Gives another document, or a shadow root, the package's stylesheet. */
export function addStyles(parent) {
  const { href } = document.querySelector('link[rel=stylesheet]');
  const link = parent.appendChild(Object.assign(document.createElement('link'), { rel: 'stylesheet', href }));
  return new Promise((resolve) => link.addEventListener('load', resolve));
}

const between = (style, own) => ({
  box: root,
  wrap: (view) =>
    h('div', { style }, h('div', null, 'Header'), h('div', { style: own }, view), h('div', null, 'Footer')),
});

export const hosts = {
  plain: () => ({ box: root }),
  async shadow() {
    const shadow = div(root).attachShadow({ mode: 'open' });
    await addStyles(shadow);
    const box = div(shadow);
    return { box, container: box };
  },
  async iframe() {
    // It covers the page, so that places in both are the same.
    const frame = document.body.appendChild(document.createElement('iframe'));
    Object.assign(frame.style, { position: 'fixed', inset: 0, width: '100%', height: '100%', border: 0 });
    await new Promise((resolve) => setTimeout(resolve, 50));
    await addStyles(frame.contentDocument.head);
    const box = div(frame.contentDocument.body, { marginTop: '110px' });
    return { box, wrap: (view) => createPortal(view, box) };
  },
  dialog() {
    const box = div(document.body);
    const content = (view) =>
      h(
        Dialog.Content,
        { style: { position: 'fixed', top: 50, left: 8, right: 8 }, 'aria-describedby': undefined },
        h(Dialog.Title, null, 'Console'),
        h('div', null, h(Dialog.Close, null, 'Close')),
        view,
      );
    return {
      box,
      wrap: (view) =>
        h(
          Dialog.Root,
          { open: true },
          h(Dialog.Portal, { container: box }, h(Dialog.Overlay), content(view)),
        ),
    };
  },
  activity: () => ({ box: root, hidesFirst: true, wrap: (view, mode) => h(Activity, { mode }, view) }),
  flex: () =>
    between({ display: 'flex', flexDirection: 'column', alignItems: 'start' }, { display: 'flex', flex: 1 }),
  grid: () =>
    between(
      { display: 'grid', gridTemplateRows: 'auto 1fr auto', justifyItems: 'start' },
      { display: 'contents' },
    ),
};
