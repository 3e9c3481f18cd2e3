import { vi } from 'vitest';

/** A pair of streams, with the controller of one and all that the other is given. */
export function pair(write = () => {}) {
  const made = { written: [], cancel: vi.fn() };
  made.readable = new ReadableStream({
    start: (source) => void Object.assign(made, { source }),
    cancel: made.cancel,
  });
  made.writable = new WritableStream({ write: (data) => made.written.push(data) && write() });
  return made;
}
