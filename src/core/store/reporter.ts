import type { StoreApi } from 'zustand/vanilla';
import { createErrorGuard, type Reporter } from '../reads/errors.js';
import type { TerminalOptions, TerminalState } from './types.js';

interface ReporterSettings {
  readonly options: Pick<TerminalOptions, 'bell' | 'onError'>;
}

export function createReporter(store: StoreApi<TerminalState>, settings: ReporterSettings): Reporter {
  const { report, attempt } = createErrorGuard(settings);

  function ring(message?: string): void {
    const { bell } = settings.options;
    store.setState({ bells: store.getState().bells + 1, ...(message && { message }) });
    if (typeof bell === 'function') attempt(bell);
  }

  return { report, attempt, ring };
}
