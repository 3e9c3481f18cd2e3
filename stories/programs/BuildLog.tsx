import { useEffect, useRef, useState } from 'react';
import { createTerminal, FindBar, findInLog, TermScreen, toHtml, type ViewHandle } from 'react-termline';

function lineOf(step: number): string {
  const file = `src/${['app', 'lib', 'ui'][step % 3]}/part-${step}.ts`;
  if (step % 997 === 0) return `\x1b[31merror\x1b[m ${file}:${step % 80}: "total" is not defined`;
  return `\x1b[32mok\x1b[m    ${file} \x1b[90m${step % 53} ms\x1b[m`;
}

export default function BuildLog() {
  const [terminal] = useState(() => createTerminal({ scrollback: 100_000 }));
  const view = useRef<ViewHandle>(null);
  const [following, setFollowing] = useState(true);
  const [note, setNote] = useState('Click in the log, then Ctrl-f finds.');

  useEffect(() => {
    let step = 0;
    const timer = setInterval(() => {
      for (const end = step + 50; step < end; ) terminal.println(lineOf(++step));
      if (step === 20_000) clearInterval(timer);
    }, 50);
    return () => clearInterval(timer);
  }, [terminal]);

  async function showFirstError() {
    const [first] = await findInLog(terminal, /^error/);
    if (first) view.current?.scrollToLine(first.line);
  }

  function save() {
    const href = URL.createObjectURL(new Blob([toHtml(terminal)], { type: 'text/html;charset=utf-8' }));
    Object.assign(document.createElement('a'), { href, download: 'build.html' }).click();
    URL.revokeObjectURL(href);
  }

  return (
    <>
      <TermScreen
        terminal={terminal}
        viewRef={view}
        onFollowChange={setFollowing}
        rows={16}
        readOnly
        minimumContrast={4.5}
        links={[
          { pattern: /(\S+\.ts):(\d+)/, onActivate: ([, file, line]) => setNote(`Open ${file} at ${line}.`) },
        ]}
      >
        <FindBar />
      </TermScreen>
      <p>
        <button type="button" onClick={showFirstError}>
          First error
        </button>{' '}
        <button type="button" disabled={following} onClick={() => view.current?.scrollToBottom()}>
          Follow
        </button>{' '}
        <button type="button" onClick={save}>
          Save
        </button>{' '}
        {note}
      </p>
    </>
  );
}
