import { type CSSProperties, useState } from 'react';
import { CompletionMenu, useReadline } from 'react-termline';
import 'react-termline/styles.css';

const TEAMS = ['design', 'docs', 'release', 'support'].map((name) => ({
  text: `@${name}`,
  description: `The ${name} team`,
}));

const BUBBLE: CSSProperties = {
  alignSelf: 'end',
  margin: 0,
  padding: '6px 12px',
  borderRadius: 12,
  background: '#3d7fe029',
  whiteSpace: 'pre-wrap',
  overflowWrap: 'anywhere', // a long URL has no space to break at
};

export default function Composer() {
  const [draft, setDraft] = useState('');
  const [sent, setSent] = useState<string[]>([]);
  const readline = useReadline({
    complete: (word) => (word.startsWith('@') ? TEAMS : []),
    onLine(text) {
      if (text.trim()) setSent((earlier) => [...earlier, text]);
      setDraft('');
    },
  });
  return (
    <div style={{ display: 'flex', flexDirection: 'column', gap: 12, minHeight: 220 }}>
      {sent.map((text, at) => (
        <p key={at} style={BUBBLE}>
          {text}
        </p>
      ))}
      <textarea
        ref={readline.ref}
        style={{ padding: 8, border: '1px solid #888', borderRadius: 8, background: 'none', font: 'inherit' }}
        aria-label="Message"
        placeholder="Write a message. @ mentions a team, and Shift-Enter breaks the line."
        rows={3}
        value={draft}
        onChange={({ target }) => setDraft(target.value)}
      />
      <CompletionMenu for={readline} whileTyping autoSelect />
      <output>{readline.message}</output>
    </div>
  );
}
