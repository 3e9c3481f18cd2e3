export const abortError = (): DOMException => new DOMException('The read was aborted.', 'AbortError');

/**
 * Stops a promise from causing an "unhandled rejection". Use it when the rejection is expected or was already
 * reported.
 */
export function handled<Result>(promise: Promise<Result>): Promise<Result> {
  promise.catch(() => {});
  return promise;
}

export const isAbort = (error: unknown): boolean => (error as Error | null)?.name === 'AbortError';

export function messageOf(error: unknown): string {
  try {
    return String((error as Error | null)?.message || error);
  } catch {
    return 'Unknown error';
  }
}

/** Calls the app's code safely, and reports problems. */
export interface Reporter {
  /** Rings the bell, and shows `message` until the next key. */
  ring(message?: string): void;
  report(error: unknown): void;
  /** Calls the app's code. If it throws, the error is reported and the result is `undefined`. */
  attempt<Result>(call: () => Result): Result | undefined;
}

/** Creates `report` and `attempt` functions that send errors to the current `onError`. */
export function createErrorGuard(settings: {
  readonly options: { onError?: ((error: unknown) => void) | undefined };
}): Omit<Reporter, 'ring'> {
  let reporting = false;

  function report(error: unknown): void {
    // An `onError` that prints may cause the same error again.
    if (reporting) {
      console.error(error);
      return;
    }
    reporting = true;
    try {
      (settings.options.onError ?? console.error)(error);
    } catch (thrown) {
      console.error(thrown);
    }
    reporting = false;
  }

  function attempt<Result>(call: () => Result): Result | undefined {
    try {
      return call();
    } catch (error) {
      report(error);
      return undefined;
    }
  }

  return { report, attempt };
}
