import { useState } from 'react';
import { CompletionMenu, useReadline } from 'react-termline';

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
    historyUnique: true,
    complete: () => FILTERS,
    onLine: setQuery,
  });
  return (
    <form className="stack roomy" onSubmit={(event) => event.preventDefault()}>
      <label htmlFor="search-box">Search the issues</label>
      <input ref={readline.ref} id="search-box" className="own" name="q" autoComplete="off" />
      <CompletionMenu for={readline} whileTyping />
      <output>
        {readline.message ||
          (query === undefined ? 'Up and Ctrl-r find earlier searches.' : `Searched for ${query}`)}
      </output>
    </form>
  );
}
