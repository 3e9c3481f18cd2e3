import { useState } from 'react';
import { CompletionMenu, useReadline } from 'react-termline';

const TEAMS = ['design', 'docs', 'release', 'support'].map((name) => ({
  text: `@${name}`,
  description: `The ${name} team`,
}));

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
    <div className="stack roomy">
      {sent.map((text, at) => (
        <p key={at} className="bubble">
          {text}
        </p>
      ))}
      <textarea
        ref={readline.ref}
        className="own"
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
