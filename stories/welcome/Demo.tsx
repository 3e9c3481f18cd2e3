import { createCommands, markup, type Terminal, TermScreen, wordWrap } from 'react-termline';

const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
const say = (terminal: Terminal, text: string) =>
  terminal.println(wordWrap(markup(text), terminal.store.getState().output.cols));

const commands = createCommands({
  demo: {
    description: 'Show off a little',
    async run(_, { terminal, signal }) {
      const width = Math.min(40, terminal.store.getState().output.cols - 8);
      let bar = '';
      for (let at = 1; at <= width && !signal.aborted; at++) {
        bar += `\x1b[38;2;${90 + at * 3};${200 - at * 2};255m━`;
        terminal.print(`\r${bar}\x1b[m ${Math.round((at / width) * 100)}%`);
        await pause(15);
      }
      if (signal.aborted) return;
      terminal.println('\n┌──────────┬────────────────┐');
      terminal.println(markup('│ %c(cyan)styles%c()   │ %+bbold%-b %+iitalic%-i %+uon%-u │'));
      terminal.println(markup('│ %c(cyan)scripts%c()  │ 日本語 Да 🚀   │'));
      terminal.println('└──────────┴────────────────┘');
      say(
        terminal,
        '%c(green)✔%c() Your turn: try %c(yellow)Tab%c(), %c(yellow)Up%c(), %c(yellow)Ctrl-r%c(), or %c(yellow)Alt-b Ctrl-k Ctrl-y%c().',
      );
    },
  },
  echo: { description: 'Print the arguments', run: (args) => args.join(' ') },
  login: {
    description: 'Ask for a name and a password',
    async run(_, { terminal }) {
      const name = await terminal.gets('Name: ');
      if (name === null || (await terminal.gets('Password: ', { mask: '•' })) === null) return 'Cancelled.';
      return `Welcome, ${name || 'stranger'}.`;
    },
  },
});

/** The live terminal at the top of the landing page. */
export function Demo() {
  return (
    <TermScreen
      {...commands}
      rows={10}
      prompt={markup('%c(blue)~%c() %c(magenta)❯%c() ')}
      greeting={markup('This is live. Type %+bhelp%-b.')}
      highlight={(line) => line.replace(/^\S+/, '\x1b[32m$&\x1b[m')}
      suggest
    />
  );
}
