// Each opens a log viewer of the same size behind the same interface. `show` gives it props.
const root = document.getElementById('root');
const [WIDTH, HEIGHT] = [760, 460];

async function viewer(Component, fixed, propsFor, scrollerSelector) {
  const [{ createElement }, { createRoot }] = await Promise.all([
    import('react'),
    import('react-dom/client'),
  ]);
  const app = createRoot(root);
  Object.assign(root.style, { width: `${WIDTH}px`, height: `${HEIGHT}px` });
  return {
    show: (wanted) => app.render(createElement(Component, { ...fixed, ...propsFor(wanted) })),
    shown: () => root.textContent.replaceAll('\u00a0', ' '),
    scroller: () => root.querySelector(scrollerSelector),
  };
}

export const viewers = {
  async LogView() {
    const [{ LogView }] = await Promise.all([import('react-termline'), import('react-termline/styles.css')]);
    return viewer(LogView, {}, (wanted) => wanted, '.termline-scroller');
  },

  /** The text is printed in one go, under a screen that has nothing else to do. */
  async 'a bare transcript'() {
    const [kit] = await Promise.all([import('react-termline'), import('react-termline/styles.css')]);
    const terminal = kit.createTerminal({ transcript: true });
    const made = await viewer(kit.TermScreen, { terminal, readOnly: true }, () => ({}), '.termline-scroller');
    return { ...made, show: ({ text }) => [terminal.print(text), made.show()] };
  },

  async Ansi() {
    const { Ansi } = await import('react-termline/ansi');
    return viewer(Ansi, {}, ({ text }) => ({ children: text }), 'pre');
  },

  async 'ansi-to-react'() {
    const { default: exported } = await import('ansi-to-react');
    root.style.whiteSpace = 'pre';
    return viewer(
      exported.default ?? exported,
      { linkify: true },
      ({ text }) => ({ children: text }),
      'code',
    );
  },

  async melloware() {
    const { LazyLog } = await import('@melloware/react-logviewer');
    const ref = { current: null };
    const fixed = { ref, height: HEIGHT, width: WIDTH, enableSearch: true, caseInsensitive: true };
    const made = await viewer(LazyLog, fixed, ({ text }) => ({ text }), '.react-lazylog');
    return {
      ...made,
      // It has no prop for this. These are what its search bar calls.
      filter(query) {
        ref.current.handleFilterLinesWithMatches(true);
        ref.current.handleSearch(query);
      },
    };
  },

  async PatternFly() {
    const [{ LogViewer }] = await Promise.all([
      import('@patternfly/react-log-viewer'),
      import('@patternfly/react-core/dist/styles/base.css'),
    ]);
    const fixed = { height: HEIGHT, width: WIDTH, hasLineNumbers: true, isTextWrapped: false };
    const propsFor = ({ text }) => ({ data: text });
    return viewer(LogViewer, fixed, propsFor, '[class*=log-viewer__scroll-container]');
  },
};
