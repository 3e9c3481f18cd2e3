/** The cells of the shared `Int32Array`. Pyodide watches the first for a signal's number. */
export const SIGNAL = 0;
/** 0 while the worker waits for the page, and then 1. */
export const ANSWERED = 1;
/** How many bytes of a line there are in `line`; -1 for the end of input. */
export const LENGTH = 2;
export const SIGINT = 2;

export interface Setup {
  /** The address of Pyodide's folder. */
  base: string;
  cells: Int32Array<SharedArrayBuffer>;
  line: Uint8Array<SharedArrayBuffer>;
}

/** A function of console.py, and its argument. The answer goes to the port that comes with it. */
export type Call = [method: 'run' | 'complete' | 'is_complete', text: string];

/** What the worker asks of the page. It stands still until that is done. */
export type Request = { output: Uint8Array } | { prompt: string };
