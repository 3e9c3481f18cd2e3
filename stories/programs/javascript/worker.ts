import { throttle } from '../workers/throttle.js';
import { evaluate } from './evaluate.js';
import { type Inspected, inspect } from './inspect.js';

/** One line for the page to print. */
export interface Output {
  /** The name of the `console` method. */
  level: string;
  values: Inspected[];
  /** Whether the entry has finished. */
  isLast?: boolean;
}

// An entry may declare a `postMessage` of its own.
const send: (output: Output) => void = postMessage.bind(globalThis);
const plainText = (label: string): Inspected => ({ label, kind: 'text' });
const uncaught = (error: unknown) => ({ level: 'error', values: [plainText('Uncaught'), inspect(error)] });

for (const level of ['log', 'info', 'debug', 'dir', 'table', 'warn', 'error'] as const) {
  console[level] = (...values: unknown[]) => {
    throttle();
    send({
      level,
      values: values.map((value) => (typeof value === 'string' ? plainText(value) : inspect(value))),
    });
  };
}

// Errors in timers and promises come after their entry has finished.
addEventListener('error', (event) => {
  event.preventDefault();
  send(uncaught(event.error));
});
addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  send(uncaught(event.reason));
});

addEventListener('message', async ({ data }: MessageEvent<string>) => {
  try {
    const { value } = await evaluate(data);
    send({ level: 'log', values: [inspect(value)], isLast: true });
  } catch (error) {
    send({ ...uncaught(error), isLast: true });
  }
});
