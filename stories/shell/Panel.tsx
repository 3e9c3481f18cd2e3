import type { KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';
import { TerminalProvider } from 'react-termline';
import { useStore } from 'zustand';
import { indexAfterKey } from './arrow-keys.js';
import { Shell } from './Shell.js';
import { closeActiveTab, openTab, selectTab, tabStore } from './tabs.js';

/** The last part of a directory's path, which fits in a tab. */
const titleOf = (directory: string | undefined) => (directory ? directory.split('/').at(-1) || '/' : 'Shell');

/** Changes the tabs, and then focuses the active tab's button or terminal. A hidden terminal cannot take focus. */
function changeAndFocus(change: () => void, target: 'tab' | 'terminal') {
  flushSync(change);
  const { tabs, activeId } = tabStore.getState();
  const button = document.getElementById(`tab-${activeId}`)!;
  button.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  if (target === 'tab') button.focus();
  else tabs.find((tab) => tab.id === activeId)!.terminal.focus();
}

/** A row of tabs, each with its own shell. Hidden tabs stay mounted, so their shells keep running. */
export function Panel() {
  const { tabs, activeId } = useStore(tabStore);

  function onTabKeyDown(event: KeyboardEvent, index: number) {
    const target = indexAfterKey(event.key, index, tabs.length, 'row');
    if (target !== undefined) changeAndFocus(() => selectTab(tabs[target]!.id), 'tab');
    else if (event.key === 'Delete') changeAndFocus(closeActiveTab, 'tab');
    else return;
    event.preventDefault();
  }

  return (
    <>
      <div className="tab-bar">
        <div role="tablist" aria-label="Shells">
          {tabs.map(({ id, directory }, index) => (
            <button
              key={id}
              type="button"
              role="tab"
              id={`tab-${id}`}
              aria-controls={`panel-${id}`}
              aria-selected={id === activeId}
              tabIndex={id === activeId ? 0 : -1}
              title={directory}
              onClick={() => changeAndFocus(() => selectTab(id), 'terminal')}
              onKeyDown={(event) => onTabKeyDown(event, index)}
            >
              {titleOf(directory)}
            </button>
          ))}
        </div>
        <button type="button" onClick={() => changeAndFocus(openTab, 'terminal')}>
          New tab
        </button>
        <button type="button" onClick={() => changeAndFocus(closeActiveTab, 'terminal')}>
          Close tab
        </button>
      </div>
      {tabs.map(({ id, terminal }) => (
        <div
          key={id}
          role="tabpanel"
          id={`panel-${id}`}
          aria-labelledby={`tab-${id}`}
          hidden={id !== activeId}
        >
          <TerminalProvider terminal={terminal}>
            <Shell autoFocus={id === activeId} />
          </TerminalProvider>
        </div>
      ))}
    </>
  );
}
