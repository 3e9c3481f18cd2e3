import { useEffect, useState } from 'react';
import { LogView, type SelectedLines } from 'react-termline';
import { BUILD } from './build-output.js';

/** The lines that an address such as `#L12-L14` names. */
function linesInAddress(): SelectedLines | null {
  const [, first, last = first] = /^#L([1-9]\d*)(?:-L([1-9]\d*))?$/.exec(location.hash) ?? [];
  return first ? [Number(first), Number(last)] : null;
}

function download(text: string) {
  const href = URL.createObjectURL(new Blob([text], { type: 'text/plain;charset=utf-8' }));
  Object.assign(document.createElement('a'), { href, download: 'build.log' }).click();
  URL.revokeObjectURL(href);
}

export default function BuildLog() {
  const [length, setLength] = useState(0);
  const [lines, setLines] = useState(linesInAddress);
  const [wrap, setWrap] = useState(true);
  const text = BUILD.slice(0, length);
  const isRunning = length < BUILD.length;

  // Stands in for a server that is asked for the log again and again.
  useEffect(() => {
    const timer = isRunning ? setInterval(() => setLength((before) => before + 2500), 50) : undefined;
    return () => clearInterval(timer);
  }, [isRunning]);

  useEffect(() => {
    const follow = () => setLines(linesInAddress());
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);

  function choose(chosen: SelectedLines | null) {
    setLines(chosen);
    const hash = chosen ? `#L${[...new Set(chosen)].join('-L')}` : '';
    history.replaceState(null, '', location.pathname + location.search + hash);
  }

  return (
    <article className="stack">
      <header className="toolbar">
        <h2>Test and build</h2>
        <span className="badge" data-status={isRunning ? 'running' : 'failed'} role="status">
          {isRunning ? 'Running' : 'Failed'}
        </span>
        <span className="actions">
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
        startAt="error"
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
