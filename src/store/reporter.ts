import type { Reporter } from '../reads/errors.js';
import type { TerminalOptions, TerminalStore } from './types.js';

interface ReporterSettings {
  readonly options: Pick<TerminalOptions, 'bell' | 'onError'>;
}

export function createReporter(store: TerminalStore, settings: ReporterSettings): Reporter {
  function report(error: unknown): void {
    try {
      (settings.options.onError ?? console.error)(error);
    } catch (thrown) {
      console.error(thrown);
    }
  }

  function attempt<Result>(call: () => Result): Result | undefined {
    try {
      return call();
    } catch (error) {
      report(error);
      return undefined;
    }
  }

  function ring(message?: string): void {
    const { bell } = settings.options;
    store.setState({ bells: store.getState().bells + 1, ...(message && { message }) });
    if (typeof bell === 'function') attempt(bell);
  }

  return { report, attempt, ring };
}
