import { useRef, useState } from 'react';
import { createTerminal, FindBar, TermScreen, type ViewHandle } from 'react-termline';
import 'react-termline/styles.css';

export default function IdeControls() {
  const [terminal] = useState(createTerminal);
  const view = useRef<ViewHandle>(null);
  const [isFindOpen, setFindOpen] = useState(false);
  const [selection, setSelection] = useState('');
  const [address, setAddress] = useState<string | null>(null);
  const [cursor, setCursor] = useState('');

  function showCursor() {
    const { row, col } = terminal.getCursor();
    setCursor(`The next output goes to row ${row}, column ${col}.`);
  }

  return (
    <>
      <p style={{ display: 'flex', gap: 8 }}>
        <button type="button" onClick={() => setFindOpen(true)}>
          Find
        </button>
        <button type="button" onClick={showCursor}>
          Read the cursor
        </button>
      </p>
      <TermScreen
        terminal={terminal}
        viewRef={view}
        rows={8}
        greeting="Select some text, or point at https://example.com/docs"
        onLine={(line) => terminal.println(`You typed: ${line}`)}
        onSelectionChange={() => setSelection(view.current?.getSelection() ?? '')}
        onLinkHover={setAddress}
      >
        <FindBar open={isFindOpen} onOpenChange={setFindOpen} />
      </TermScreen>
      <p>
        Selected characters: {selection.length}. Link: {address ?? 'none'}
      </p>
      <output>{cursor}</output>
    </>
  );
}
