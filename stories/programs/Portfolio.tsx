import {
  createCommands,
  type LinkRule,
  markup,
  select,
  type Terminal,
  TerminalProvider,
  TermScreen,
  useProgram,
  useTerminal,
} from 'react-termline';
import 'react-termline/styles.css';
import './portfolio/window.css';

const INTRO = markup(`%+b%c(magenta)Hello, and welcome to my portfolio.%c()%-b
I make small, fast tools for the web.

Type or click a command:
  %c(cyan)about%c()      what I do
  %c(cyan)projects%c()   what I have made
  %c(cyan)contact%c()    where to find me
  %c(cyan)help%c()       everything else

`);

const PROJECTS = [
  { name: 'Tide Tables', tools: 'TypeScript, SVG', summary: 'High and low water for any harbour, offline.' },
  { name: "Baker's Ratio", tools: 'React', summary: 'Scales a bread recipe to the flour that you have.' },
  { name: 'Night Sky', tools: 'WebGL', summary: 'Shows which planets you can see tonight.' },
];
const NAMES = PROJECTS.map(({ name }) => name);

function showProject(name: string) {
  const project = PROJECTS.find((each) => each.name.toLowerCase() === name.toLowerCase());
  if (!project) return `Choose one of: ${NAMES.join(', ')}.`;
  return (
    <div className="portfolio-card">
      <strong>{project.name}</strong> <small>{project.tools}</small>
      <div>{project.summary}</div>
    </div>
  );
}

const commands = createCommands({
  about: {
    description: 'What I do',
    run: () => 'I am a front-end developer who likes keyboards, plain words and pages that load at once.',
  },
  projects: {
    description: 'Pick a project from a list',
    run: async (_, { terminal }) => showProject(await select(terminal, 'Which one?', NAMES)),
  },
  show: {
    description: 'Show a project',
    usage: 'show <name>',
    complete: NAMES,
    run: (words) => showProject(words.join(' ')),
  },
  contact: {
    description: 'Where to find me',
    run: () => 'Mail  hello@example.com\nWeb   https://example.com',
  },
});

/** Prints `text` one character at a time. The rest is printed at once after any key, or if the user prefers reduced motion. */
async function typeOut(terminal: Terminal, text: string, signal: AbortSignal) {
  const finished = new AbortController();
  let isSkipped = matchMedia('(prefers-reduced-motion: reduce)').matches;
  terminal.getc({ signal: finished.signal }).then(
    (key) => {
      isSkipped = true;
      // A letter is the start of the visitor's first command, so it goes on to the prompt.
      if (/^\S$/u.test(key)) terminal.insert(key);
    },
    () => {}, // no key came
  );
  // A colour code is printed whole, and takes no time.
  for (const [piece] of text.matchAll(/(?:\x1b\[[\d;]*m)*./gsu)) {
    terminal.print(piece);
    if (!isSkipped && !signal.aborted) await new Promise((resolve) => setTimeout(resolve, 18));
  }
  finished.abort();
}

function Window({ autoFocus }: { autoFocus: boolean }) {
  const terminal = useTerminal();
  useProgram((own, signal) => typeOut(own, INTRO, signal), { foreground: true });
  const links: LinkRule[] = [
    { pattern: /(?<=^ *)(about|projects|contact|help)\b/, onActivate: ([word]) => terminal.submit(word) },
  ];
  return (
    <section className="portfolio" aria-labelledby="portfolio-title">
      <h2 id="portfolio-title">Portfolio — ~/home</h2>
      <TermScreen rows={18} links={links} autoFocus={autoFocus} cursorBlink suggest />
    </section>
  );
}

/** Turn `autoFocus` off if the window is only one part of a longer page. */
export default function Portfolio({ autoFocus = true }) {
  return (
    <TerminalProvider
      {...commands}
      prompt={markup('%c(green)visitor@portfolio%c() $ ')}
      wrapWords
      completionIgnoreCase
      clearKeepsScrollback
    >
      <Window autoFocus={autoFocus} />
    </TerminalProvider>
  );
}
