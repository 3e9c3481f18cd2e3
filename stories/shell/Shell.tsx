import { type KeyboardEvent, type MouseEvent, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import {
  CommandMarks,
  FindBar,
  KeyBar,
  TermScreen,
  useProgram,
  useTerminal,
  type ViewHandle,
} from 'react-termline';
import { connect, type Framing } from 'react-termline/tty';
import { ContextMenu } from './ContextMenu.js';

const NOTICES: Record<string, string> = { connecting: 'Connecting…', reconnecting: 'Reconnecting…' };
const isTouch = matchMedia('(pointer: coarse)').matches;

const framing: Framing<Uint8Array> = {
  input: (bytes) => bytes,
  resize: ({ cols, rows }) => `${cols} ${rows}`,
  ping: () => 'ping',
  output: (message) => message,
};

/** Connects the provider's terminal to a shell until the component unmounts. Returns the connection's status. */
function useShell() {
  const [status, setStatus] = useState('connecting');
  useProgram(async (terminal) => {
    const open = () => new WebSocket(`ws://${location.host}/${location.search}`);
    for (;;) {
      // Each socket gets a new program. With tmux, that is a new client, which sets its modes again.
      await connect(terminal, open, {
        binary: true,
        framing,
        timeout: 10_000,
        resume: 'restart',
        onStatus: setStatus,
      });
      await terminal.gets('The shell has ended. Enter starts another. ');
    }
  });
  return status;
}

/** The contents of one tab: a shell's screen, with a context menu. */
export function Shell({ autoFocus }: { autoFocus: boolean }) {
  const status = useShell();
  const terminal = useTerminal();
  const view = useRef<ViewHandle>(null);
  const [isFindOpen, setFindOpen] = useState(false);
  const [menu, setMenu] = useState<{ x: number; y: number; selection: string }>();
  const [clipboardError, setClipboardError] = useState('');

  function openMenu(x: number, y: number) {
    setMenu({ x, y, selection: view.current!.getSelection() });
  }

  function onContextMenu(event: MouseEvent) {
    // A phone's long press selects text, and the find bar's field needs the browser's own menu.
    if (isTouch || event.target instanceof HTMLInputElement) return;
    // The event is already cancelled if a program such as tmux has asked for the mouse.
    if (event.defaultPrevented) return;
    event.preventDefault();
    openMenu(event.clientX, event.clientY);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'ContextMenu' && !(event.shiftKey && event.key === 'F10')) return;
    event.preventDefault(); // keeps the key from the shell
    const { left, bottom } = (event.target as Element).getBoundingClientRect();
    openMenu(left, bottom);
  }

  function openFind() {
    // The bar takes the focus only when it opens, so close it first if it is open already.
    flushSync(() => setFindOpen(false));
    setFindOpen(true);
  }

  async function withClipboard(action: (clipboard: Clipboard) => Promise<void>) {
    try {
      await action(navigator.clipboard);
    } catch {
      setClipboardError('The browser did not allow access to the clipboard.');
      setTimeout(() => setClipboardError(''), 5000);
    }
  }

  return (
    <>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it only listens for the terminal's events as they bubble */}
      <div style={{ height: '100%' }} onContextMenu={onContextMenu}>
        <TermScreen autoFocus={autoFocus} viewRef={view} onKeyDown={onKeyDown}>
          <CommandMarks />
          <FindBar open={isFindOpen} onOpenChange={setFindOpen} />
          {isTouch && <KeyBar />}
        </TermScreen>
      </div>
      {menu && (
        <ContextMenu
          x={menu.x}
          y={menu.y}
          onClose={() => setMenu(undefined)}
          restoreFocus={() => view.current!.focus()}
          items={[
            {
              label: 'Copy',
              disabled: !menu.selection,
              run: () => withClipboard((clipboard) => clipboard.writeText(menu.selection)),
            },
            {
              label: 'Paste',
              run: () => withClipboard(async (clipboard) => terminal.insert(await clipboard.readText())),
            },
            { label: 'Find', run: openFind },
            { label: 'Clear', run: () => terminal.clear({ keepLine: true }) },
          ]}
        />
      )}
      <output data-status={status}>{NOTICES[status] ?? clipboardError}</output>
    </>
  );
}
