// Lets the page call a worker's functions, and await their results.

// biome-ignore lint/suspicious/noExplicitAny: the only type that every function matches
type Methods = Record<string, (...args: any[]) => unknown>;

/** In the worker: answers the page's calls, once `methods` are ready. */
export function answerCalls(methods: Promise<Methods>): void {
  addEventListener('message', async ({ data: { callId, name, args } }) => {
    if (callId === undefined) return;
    try {
      postMessage({ callId, value: (await methods)[name]!(...args) });
    } catch (error) {
      postMessage({ callId, error: error instanceof Error ? error.message : String(error) });
    }
  });
}

/** In the page: `call` runs a function of the worker. `stop` ends the worker, and rejects the calls that are still open. */
export function connect<Api extends Methods>(worker: Worker) {
  const openCalls = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
  let lastCallId = 0;
  let failure: Error | undefined;

  function call<Name extends keyof Api>(name: Name, ...args: Parameters<Api[Name]>) {
    return new Promise((resolve, reject) => {
      if (failure) return reject(failure);
      openCalls.set(++lastCallId, { resolve, reject });
      worker.postMessage({ callId: lastCallId, name, args });
    }) as Promise<ReturnType<Api[Name]>>;
  }

  function stop(reason = 'The worker was stopped.') {
    worker.terminate();
    failure = new Error(reason);
    for (const { reject } of openCalls.values()) reject(failure);
  }

  worker.addEventListener('message', ({ data }) => {
    const openCall = openCalls.get(data.callId);
    openCalls.delete(data.callId);
    if ('error' in data) openCall?.reject(new Error(data.error));
    else openCall?.resolve(data.value);
  });
  worker.addEventListener('error', ({ message }) => stop(message || 'The worker could not be loaded.'));
  return { call, stop };
}
