// The page and the worker share three numbers. These are their places in the `Int32Array`.

/** The id of the entry that Ctrl-c was pressed in, until the worker has taken note of it. */
export const INTERRUPTED = 0;
/** 0 while the worker waits for a line, and then 1. */
export const ANSWERED = 1;
/** How many bytes of `line` hold the answer, or -1 for the end of input. */
export const LENGTH = 2;

export interface SharedMemory {
  cells: Int32Array<SharedArrayBuffer>;
  line: Uint8Array<SharedArrayBuffer>;
}

/** The first message to the worker. */
export interface Setup {
  /** The address of Pyodide's folder. */
  base: string;
  /** Only a cross-origin isolated page can share memory. */
  shared: SharedMemory | undefined;
}

/** What the worker sends while an entry runs. After a `prompt`, it waits until the page has answered. */
export interface Request {
  output?: Uint8Array;
  prompt?: string;
}

/** The functions that the page can call. */
export type PythonApi = {
  run(source: string, entryId: number): void;
  isComplete(source: string): boolean;
  complete(word: string): { text: string; display: string; suffix: string; description: string }[];
};
