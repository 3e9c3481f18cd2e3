import { useState } from 'react';
import { CompletionMenu, ReadLineTextarea } from 'react-termline';
import 'react-termline/styles.css';

const ISSUES = [
  { title: 'The export forgets empty columns', tags: ['is:open', 'label:bug'] },
  { title: 'Describe the export formats', tags: ['is:open', 'label:docs'] },
  { title: 'Import is slow on large files', tags: ['is:closed', 'label:bug'] },
  { title: 'Sort by several columns', tags: ['is:open', 'label:idea'] },
];
const FILTERS = [
  { text: 'is:open', description: 'Still to do' },
  { text: 'is:closed', description: 'Done with' },
  { text: 'label:bug', description: 'Something is wrong' },
  { text: 'label:docs', description: 'The manual' },
  { text: 'label:idea', description: 'Something new' },
];

export default function IssueSearch() {
  const [draft, setDraft] = useState('');
  const [query, search] = useState('');
  const words = query.toLowerCase().split(' ').filter(Boolean);
  const found = ISSUES.filter(({ title, tags }) =>
    words.every((word) => tags.includes(word) || title.toLowerCase().includes(word)),
  );
  return (
    <div style={{ display: 'flex', flexDirection: 'column', gap: 12 }}>
      <form
        style={{ display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 8 }}
        action={(data) => search(String(data.get('query')))}
      >
        <label htmlFor="query">Search</label>
        <ReadLineTextarea
          variant="field"
          id="query"
          name="query"
          placeholder="is:open export"
          value={draft}
          onValueChange={setDraft}
          complete={() => FILTERS}
          style={{ flex: 1, font: 'inherit' }}
        >
          <CompletionMenu whileTyping />
        </ReadLineTextarea>
        <button type="submit">Go</button>
      </form>
      <ul aria-label="Issues" style={{ margin: 0, padding: 0, listStyle: 'none' }}>
        {found.map(({ title, tags }) => (
          <li key={title} style={{ padding: '10px 2px', borderBottom: '1px solid #8884' }}>
            {title} <small style={{ display: 'block' }}>{tags.join(' ')}</small>
          </li>
        ))}
      </ul>
      <output>{`${found.length} of ${ISSUES.length} issues`}</output>
    </div>
  );
}
