import { useEffect, useState } from 'react';
import { createTerminal, TermScreen } from 'react-termline';
import { useStore } from 'zustand';
import 'react-termline/styles.css';

export default function Subscribe() {
  const [terminal] = useState(() => createTerminal());

  // `useStore` renders the component again when the selected value changes.
  const length = useStore(terminal.store, (state) => state.buffer.text.length);

  // `subscribe` with a selector calls a function instead, and returns the function that unsubscribes.
  useEffect(
    () =>
      terminal.store.subscribe(
        (state) => state.history.at(-1),
        (line, previous) => terminal.setStatus(`Newest: ${line}`, `Before it: ${previous ?? 'nothing'}`),
      ),
    [terminal],
  );

  return (
    <>
      <TermScreen terminal={terminal} rows={6} greeting="Enter a few lines." onLine={() => {}} />
      <p>Length of the line: {length}</p>
    </>
  );
}
