import { useEffect, useState } from 'react';
import { LogView, type SelectedLines } from 'react-termline';
import 'react-termline/styles.css';
import { BUILD } from './build-output.js';

const BADGE = { padding: '1px 10px', borderRadius: 99, color: 'white', fontSize: 13, fontWeight: 600 };

/** The lines that an address such as `#L12-L14` names. */
function linesInAddress(page: Window): SelectedLines | null {
  const [, first, last = first] = /^#L([1-9]\d*)(?:-L([1-9]\d*))?$/.exec(page.location.hash) ?? [];
  return first ? [Number(first), Number(last)] : null;
}

function download(text: string) {
  const href = URL.createObjectURL(new Blob([text], { type: 'text/plain;charset=utf-8' }));
  Object.assign(document.createElement('a'), { href, download: 'build.log' }).click();
  URL.revokeObjectURL(href);
}

/** The chosen lines are kept in the address of `page`. Inside a frame, pass the window that has the address bar. */
export default function BuildLog({ page = window }: { page?: Window }) {
  const [length, setLength] = useState(0);
  const [lines, setLines] = useState(() => linesInAddress(page));
  // A link to some lines opens at those lines, and any other visit opens at the first error.
  const [startAt] = useState<'top' | 'error'>(lines ? 'top' : 'error');
  const [wrap, setWrap] = useState(true);
  const text = BUILD.slice(0, length);
  const isRunning = length < BUILD.length;

  // Stands in for a server that is asked for the log again and again.
  useEffect(() => {
    const timer = isRunning ? setInterval(() => setLength((before) => before + 2500), 50) : undefined;
    return () => clearInterval(timer);
  }, [isRunning]);

  useEffect(() => {
    const follow = () => setLines(linesInAddress(page));
    page.addEventListener('hashchange', follow);
    return () => page.removeEventListener('hashchange', follow);
  }, [page]);

  function choose(chosen: SelectedLines | null) {
    setLines(chosen);
    const hash = chosen ? `#L${[...new Set(chosen)].join('-L')}` : '';
    page.history.replaceState(page.history.state, '', page.location.pathname + page.location.search + hash);
  }

  return (
    <article style={{ display: 'flex', flexDirection: 'column', gap: 12 }}>
      <header style={{ display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 8 }}>
        <h2 style={{ margin: 0, fontSize: 16 }}>Test and build</h2>
        <span role="status" style={{ ...BADGE, background: isRunning ? '#745200' : '#b01f26' }}>
          {isRunning ? 'Running' : 'Failed'}
        </span>
        <span style={{ display: 'flex', gap: 8, marginLeft: 'auto' }}>
          <button type="button" aria-pressed={wrap} onClick={() => setWrap(!wrap)}>
            Wrap
          </button>
          <button type="button" onClick={() => download(text)}>
            Download
          </button>
        </span>
      </header>
      <LogView
        text={text}
        startAt={startAt}
        timestamps={false}
        wrap={wrap}
        wrapWords
        rows={20}
        selectedLines={lines}
        onSelectedLinesChange={choose}
      />
    </article>
  );
}
