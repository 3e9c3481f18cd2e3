// Each opens an 80x24 terminal behind the same interface. `parsed` resolves once all that was written has been read.

const size = { cols: 80, rows: 24 };
const root = document.getElementById('root');
const bufferText = ({ buffer: { active } }) =>
  Array.from({ length: 24 }, (_, row) =>
    active.getLine(active.length - 24 + row)?.translateToString(true),
  ).join('\n');

const CHILD_PROPS = { CompletionMenu: { whileTyping: true } };

const ours = (name, child) => async (scrollback) => {
  const [kit, { connect }, { createElement }, { createRoot }] = await Promise.all([
    import('react-termline'),
    import('react-termline/tty'),
    import('react'),
    import('react-dom/client'),
    import('react-termline/styles.css'),
  ]);
  // All of them match all that is typed.
  const words = Array.from(
    { length: child === 'CompletionMenu' ? 10_000 : 0 },
    (_, at) => 'candidate'.repeat(5) + at,
  );
  const inside = child && createElement(kit[child], CHILD_PROPS[child]);
  const terminal = kit.createTerminal({ ...size, scrollback, complete: () => words });
  const app = createRoot(root);
  const render = (cols) => app.render(createElement(kit[name], { terminal, ...size, cols }, inside));
  render(80);
  return {
    write: terminal.print,
    shown: () =>
      name === 'TermScreen' ? root.querySelector('.termline-rows').textContent : root.firstChild.value,
    prompt: () => void terminal.gets('$ '),
    scrollTo: (row) => root.querySelector('.termline-scroller').scrollTo(0, row * 19),
    getText: terminal.getText,
    hasImage: () => !!root.querySelector('.termline-image canvas'),
    insertChip: (text) => kit.insertChip(terminal, { label: '[Pasted text]', text }),
    live() {
      const node = kit.liveNode(terminal, null, { rows: 'auto' });
      return (text) => node.update(createElement('div', null, text), { text });
    },
    count: async (query) => (await kit.findInLog(terminal, query)).length,
    connect: (socket) => void connect(terminal, socket, { binary: true }),
    resize(cols) {
      terminal.resize(cols, 24);
      render(cols);
    },
  };
};

/** A textarea of 2,000 lines, with the caret in the middle. */
async function longTextarea(hasHook) {
  const [{ useReadline }, { createElement }, { createRoot }] = await Promise.all([
    import('react-termline'),
    import('react'),
    import('react-dom/client'),
  ]);
  const defaultValue = 'the quick brown fox jumps over the lazy dog, and then rests\n'.repeat(2000);
  function Field() {
    const { ref } = useReadline();
    return createElement('textarea', { ...size, defaultValue, spellCheck: false, ref: hasHook ? ref : null });
  }
  createRoot(root).render(createElement(Field));
  return { prompt: () => root.firstChild.setSelectionRange(60_000, 60_000) };
}

export const terminals = {
  TermScreen: ours('TermScreen'),
  'built for ES2020': ours('TermScreen'),
  'with a short log': ours('TermScreen'),
  'with a menu': ours('TermScreen', 'CompletionMenu'),
  'with marks': ours('TermScreen', 'CommandMarks'),
  'with 100 commands': ours('TermScreen', 'CommandMarks'),
  'with a chip': ours('TermScreen', 'Chips'),
  'with images': ours('TermScreen', 'Images'),
  ReadLineTextarea: ours('ReadLineTextarea'),

  async 'xterm.js'(scrollback) {
    const [{ Terminal }, { Readline }, { SearchAddon }] = await Promise.all([
      import('@xterm/xterm'),
      import('xterm-readline'),
      import('@xterm/addon-search'),
      import('@xterm/xterm/css/xterm.css'),
    ]);
    const terminal = new Terminal({ ...size, scrollback, allowProposedApi: true });
    terminal.open(root);
    return {
      write: (text) => terminal.write(text),
      parsed: () => new Promise((resolve) => terminal.write('', resolve)),
      shown: () => root.querySelector('.xterm-rows').textContent,
      prompt() {
        const readline = new Readline();
        terminal.loadAddon(readline);
        readline.read('$ ');
      },
      getText() {
        terminal.selectAll();
        return terminal.getSelection();
      },
      count: (query) =>
        new Promise((resolve) => {
          const search = new SearchAddon({ highlightLimit: Infinity });
          terminal.loadAddon(search);
          search.onDidChangeResults(({ resultCount }) => resolve(resultCount));
          search.findNext(query, { decorations: {} });
        }),
      connect(socket) {
        socket.onmessage = ({ data }) => terminal.write(new Uint8Array(data));
        terminal.onData((text) => socket.send(new TextEncoder().encode(text)));
      },
      scrollTo: (row) => terminal.scrollToLine(row),
      resize: (cols) => terminal.resize(cols, 24),
    };
  },

  async 'addon-image'() {
    const [{ Terminal }, { ImageAddon }] = await Promise.all([
      import('@xterm/xterm'),
      import('@xterm/addon-image'),
      import('@xterm/xterm/css/xterm.css'),
    ]);
    const terminal = new Terminal({ ...size, allowProposedApi: true });
    const addon = new ImageAddon();
    terminal.loadAddon(addon);
    terminal.open(root);
    return {
      write: (text) => terminal.write(text),
      parsed: () => new Promise((resolve) => terminal.write('', resolve)),
      shown: () => root.querySelector('.xterm-rows').textContent,
      hasImage: () => addon.storageUsage > 0 && !!root.querySelector('.xterm-image-layer'),
    };
  },

  async wterm() {
    const [{ WTerm }] = await Promise.all([import('@wterm/dom'), import('@wterm/dom/css')]);
    const terminal = await new WTerm(root, { ...size, autoResize: false }).init();
    return { write: (text) => terminal.write(text), shown: () => root.textContent };
  },

  async 'ghostty-web'(scrollback) {
    const { init, Terminal } = await import('ghostty-web');
    await init();
    const terminal = new Terminal({ ...size, scrollback });
    terminal.open(root);
    terminal.onData((text) => terminal.write(text));
    // It draws on a canvas, every frame.
    return { write: (text) => terminal.write(text), shown: () => bufferText(terminal) };
  },

  useReadline: () => longTextarea(true),
  'a bare textarea': () => longTextarea(false),

  /** A bare textarea with the text that a `ReadLineTextarea` would hold. */
  async textarea() {
    const field = root.appendChild(Object.assign(document.createElement('textarea'), size));
    let text = '';
    return {
      write(more) {
        text += more;
      },
      async parsed() {
        field.value = text
          .split('\r\n')
          .slice(-524)
          .join('\n')
          .replace(/\x1b\[[\d;]*m/g, '');
        field.scrollTop = field.scrollHeight;
      },
      shown: () => field.value,
    };
  },
};
