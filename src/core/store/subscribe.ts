import type { StoreApi } from 'zustand/vanilla';
import type { Reporter } from '../reads/errors.js';
import { check, FUNCTION } from './checks.js';
import type { SubscribeOptions, TerminalState, TerminalStore } from './types.js';

type Listener<Value = TerminalState> = (value: Value, previous: Value) => void;

/**
 * Gives a zustand store the terminal's `subscribe`, which also takes a selector. A subscriber that throws is reported
 * to `onError`. It stops neither the other subscribers nor the code that changed the state.
 */
export function withGuardedSubscribe(store: StoreApi<TerminalState>, { report }: Reporter): TerminalStore {
  const { subscribe: subscribeUnguarded } = store;
  // The same function, subscribed twice, is still one subscriber.
  const guarded = new WeakMap<Listener, Listener>();

  const guard =
    <Value>(listener: Listener<Value>): Listener<Value> =>
    (value, previous) => {
      try {
        listener(value, previous);
      } catch (error) {
        report(error);
      }
    };

  function subscribeToState(listener: Listener): () => void {
    if (!guarded.has(listener)) guarded.set(listener, guard(listener));
    return subscribeUnguarded(guarded.get(listener)!);
  }

  function subscribeToSelection<Value>(
    selector: (state: TerminalState) => Value,
    listener: Listener<Value>,
    { equalityFn = Object.is, fireImmediately }: SubscribeOptions<Value> = {},
  ): () => void {
    check('selector', selector, FUNCTION);
    check('listener', listener, FUNCTION);
    let selected = selector(store.getState());
    const unsubscribe = subscribeToState(() => {
      // An earlier subscriber may have changed the state again, so the state that zustand passes can be stale.
      const [previous, next] = [selected, selector(store.getState())];
      if (equalityFn(previous, next)) return;
      selected = next;
      listener(next, previous);
    });
    if (fireImmediately) guard(listener)(selected, selected);
    return unsubscribe;
  }

  const subscribe = (...args: [Listener] | Parameters<typeof subscribeToSelection>) =>
    args[1] === undefined
      ? subscribeToState(args[0] as Listener)
      : subscribeToSelection(...(args as Parameters<typeof subscribeToSelection>));
  return Object.assign(store, { subscribe }) as TerminalStore;
}
