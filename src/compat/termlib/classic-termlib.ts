// The entry point of termlib.global.js. It defines the same globals as termlib.js.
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
