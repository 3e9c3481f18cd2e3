// The entry of termlib.global.js: the names that termlib.js puts in a page.
import { TermGlobals, Terminal, TerminalDefaults, termDefaultHandler, termKey } from './index.js';

const { termDomKeyRef } = TermGlobals;
Object.assign(globalThis, {
  Terminal,
  TerminalDefaults,
  termDefaultHandler,
  TermGlobals,
  termKey,
  termDomKeyRef,
});
