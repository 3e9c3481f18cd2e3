import { guardedBy, type Reporter } from '../reads/errors.js';
import type { TerminalOptions, TerminalStore } from './types.js';

interface ReporterSettings {
  readonly options: Pick<TerminalOptions, 'bell' | 'onError'>;
}

export function createReporter(store: TerminalStore, settings: ReporterSettings): Reporter {
  const { report, attempt } = guardedBy(settings);

  function ring(message?: string): void {
    const { bell } = settings.options;
    store.setState({ bells: store.getState().bells + 1, ...(message && { message }) });
    if (typeof bell === 'function') attempt(bell);
  }

  return { report, attempt, ring };
}

/** Makes a subscriber that throws be reported, instead of stopping the others and whatever changed the state. */
export function containSubscribers(store: TerminalStore, { report }: Reporter): void {
  const { subscribe } = store;
  type Listener = Parameters<typeof subscribe>[0];
  // The same function, subscribed twice, is still one subscriber.
  const contained = new WeakMap<Listener, Listener>();
  const contain =
    (listener: Listener): Listener =>
    (state, before) => {
      try {
        listener(state, before);
      } catch (error) {
        report(error);
      }
    };
  store.subscribe = (listener) => {
    if (!contained.has(listener)) contained.set(listener, contain(listener));
    return subscribe(contained.get(listener)!);
  };
}
