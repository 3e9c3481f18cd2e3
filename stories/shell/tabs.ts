import { createTerminal, serialize, type Terminal, watchOsc } from 'react-termline';
import { createStore } from 'zustand';

/** One tab of the panel. */
export interface Tab {
  id: number;
  terminal: Terminal;
  /** The working directory that the shell last reported */
  directory?: string | undefined;
}

/** What is kept of a tab across a reload. */
interface SavedTab {
  cols: number;
  rows: number;
  output: string;
  isActive: boolean;
}

const STORAGE_KEY = 'shell-tabs';
let nextId = 1;

/** The open tabs, in order, and the id of the tab that is showing. */
export const tabStore = createStore(() => ({ tabs: [] as Tab[], activeId: 0 }));

/** The path in an OSC 7 report, such as `file://host/my%20files`. `new URL` would cut a name at `#` or `?`. */
function pathOf(address: string): string | undefined {
  const path = /^[\w-]+:\/\/[^/]*(\/.*)$/s.exec(address)?.[1];
  try {
    return path && decodeURIComponent(path);
  } catch {
    return path; // this shell does not encode `%`
  }
}

/** Shows the tab with this id. */
export const selectTab = (activeId: number) => tabStore.setState({ activeId });

/** Adds a tab at the end, shows it, and returns its id. */
export function openTab(terminal = createTerminal()): number {
  const id = nextId++;
  watchOsc(terminal, 7, (address) =>
    tabStore.setState(({ tabs }) => ({
      tabs: tabs.map((tab) => (tab.id === id ? { ...tab, directory: pathOf(address) } : tab)),
    })),
  );
  tabStore.setState(({ tabs }) => ({ tabs: [...tabs, { id, terminal }], activeId: id }));
  return id;
}

/** Closes the tab that is showing, and shows its neighbour. Closing the only tab opens a new one. */
export function closeActiveTab() {
  const { tabs, activeId } = tabStore.getState();
  const index = tabs.findIndex((tab) => tab.id === activeId);
  const neighbour = tabs[index + 1] ?? tabs[index - 1];
  tabStore.setState({ tabs: tabs.filter((tab) => tab.id !== activeId) });
  if (neighbour) selectTab(neighbour.id);
  else openTab();
}

/** Saves every tab's size and output. If the storage is full, the longest outputs give way to a notice. */
export function saveTabs() {
  const { tabs, activeId } = tabStore.getState();
  const saved = tabs.map(({ id, terminal }): SavedTab => {
    const { cols, rows } = terminal.store.getState().output;
    // Without `screen: true`, because a new shell must not inherit the modes and the screen of, say, vim.
    return { cols, rows, output: serialize(terminal), isActive: id === activeId };
  });
  const longestFirst = [...saved].sort((a, b) => b.output.length - a.output.length);
  for (;;) {
    try {
      return sessionStorage.setItem(STORAGE_KEY, JSON.stringify(saved));
    } catch (error) {
      const longest = longestFirst.shift();
      if (!longest) throw error;
      longest.output = 'The output of this tab was too large to save.';
    }
  }
}

/** Opens the tabs that `saveTabs` saved, or else one new tab. */
export function restoreTabs() {
  let activeId: number | undefined;
  try {
    const saved: SavedTab[] = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '[]');
    for (const { cols, rows, output, isActive } of saved) {
      // A hidden tab cannot be measured, so its shell runs at this size until the tab is shown.
      const terminal = createTerminal({ cols, rows });
      terminal.print(output);
      if (terminal.getCursor().col > 0) terminal.println();
      terminal.println('\x1b[0;2mRestored. A new shell starts here.\x1b[0m');
      const id = openTab(terminal);
      if (isActive) activeId = id;
    }
  } catch (error) {
    console.error('The saved tabs could not be restored.', error);
  }
  if (activeId) selectTab(activeId);
  if (!tabStore.getState().tabs.length) openTab();
}
