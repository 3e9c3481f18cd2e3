import Prism from 'prismjs';
import 'prismjs/components/prism-jsx.js';
import FirstApp from '../examples/FirstApp.js';
import firstAppSource from '../examples/FirstApp.tsx?raw';
import { StoryLink } from '../support/StoryLink.js';
import { Demo } from './Demo.js';
import './landing.css';

const LINKS = [
  ['/docs/basics--docs', 'The basics', 'Drop it in, add commands, and use the hooks and the store.'],
  ['/story/components-termscreen--playground', 'TermScreen', 'A fast ANSI screen. Try its props.'],
  ['/story/components-readlinetextarea--playground', 'ReadLineTextarea', 'A command line in one textarea.'],
  ['/story/programs--portfolio', 'Whole programs', 'A portfolio, a shell, a chat, and language consoles.'],
  ['/docs/your-own-input--docs', 'Your own input', "Readline's keys and history in any input."],
  [`/docs/${import.meta.env.STORYBOOK_MANUAL_START}--docs`, 'The manual', 'Guides and the reference.'],
];

const highlightedSource = Prism.highlight(firstAppSource, Prism.languages.jsx!, 'jsx');

/** The first page of the Storybook. */
export function Landing() {
  return (
    <div className="page landing" data-scheme="dark">
      <h1>react-termline</h1>
      <p>
        A real command line for your page: it edits like bash, prints like xterm, and is made of React
        components.
      </p>
      <Demo />

      <h2>Install</h2>
      <pre>npm install react-termline</pre>
      <p>
        The package is not published yet, so give npm the repository's git URL, or the tarball from npm pack.
      </p>

      <h2>Your first app</h2>
      <p>Two views share one zustand store. Hooks print to it, ask a question, and override a key.</p>
      <div className="frame">
        <FirstApp />
      </div>
      <pre dangerouslySetInnerHTML={{ __html: highlightedSource }} />

      <h2>Next steps</h2>
      <nav aria-label="Next steps">
        {LINKS.map(([path, name, description]) => (
          <StoryLink key={path} path={path}>
            <strong>{name}</strong> {description}
          </StoryLink>
        ))}
      </nav>
    </div>
  );
}
