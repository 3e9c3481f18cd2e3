import { useState } from 'react';
import { CompletionMenu, useReadline } from 'react-termline';
import 'react-termline/styles.css';

const FILTERS = [
  { text: 'is:open', description: 'Not done yet' },
  { text: 'is:closed', description: 'Done' },
  { text: 'in:title', description: 'Look in titles only' },
  { text: 'label:bug', description: 'Something is broken' },
];

/** A plain `<input>` in a plain form. The hook adds keys, history and completion, and changes nothing else. */
export default function SearchBox() {
  const [query, setQuery] = useState<string>();
  const readline = useReadline({
    persistHistory: 'search-box',
    defaultHistory: ['is:open label:bug', 'is:closed in:title export'],
    historyUnique: true,
    complete: () => FILTERS,
    onLine: setQuery,
  });
  return (
    <form
      style={{ display: 'flex', flexDirection: 'column', gap: 12, minHeight: 220 }}
      onSubmit={(event) => event.preventDefault()}
    >
      <label htmlFor="search-box">Search the issues</label>
      <input
        ref={readline.ref}
        id="search-box"
        style={{ padding: 8, border: '1px solid #888', borderRadius: 8, background: 'none', font: 'inherit' }}
        name="q"
        autoComplete="off"
      />
      <CompletionMenu for={readline} whileTyping />
      <output>
        {readline.message ||
          (query === undefined ? 'Up and Ctrl-r find earlier searches.' : `Searched for ${query}`)}
      </output>
    </form>
  );
}
