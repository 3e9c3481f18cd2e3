import {
  confirm,
  createCommands,
  select,
  TerminalProvider,
  TermScreen,
  useProgram,
  useTerminal,
} from 'react-termline';

const PROJECTS: Record<string, string> = {
  'Tide Tables': 'High and low water for any harbour, worked out in the browser.',
  "Baker's Ratio": 'Scales a bread recipe to the flour that you have.',
};
const names = Object.keys(PROJECTS);

const Card = ({ name }: { name: string }) => (
  <div style={{ margin: '4px 0', padding: 12, border: '1px solid', borderRadius: 8 }}>
    <strong>{name}</strong>
    <div>{PROJECTS[name] ?? 'There is no such project.'}</div>
  </div>
);

const commands = createCommands({
  projects: {
    description: 'Pick a project from a list',
    run: async (_, { terminal }) => <Card name={await select(terminal, 'Which one?', names)} />,
  },
  show: { description: 'Show a project', complete: names, run: ([name = '']) => <Card name={name} /> },
});

function Shell() {
  const terminal = useTerminal();
  useProgram(
    async (own, signal) => {
      for (const letter of 'Welcome. Type or click help, or projects.\n') {
        if (signal.aborted) return;
        own.print(letter);
        await new Promise((resolve) => setTimeout(resolve, 15));
      }
    },
    { foreground: true },
  );
  const startAgain = async () =>
    (await confirm(terminal, 'Clear the screen?').catch(() => false)) && terminal.clear();
  return (
    <>
      <TermScreen
        rows={16}
        links={[{ pattern: /\b(help|projects)\b/, onActivate: ([word]) => terminal.submit(word) }]}
      />
      <p>
        <button type="button" onClick={startAgain}>
          Start again
        </button>
      </p>
    </>
  );
}

export default function Portfolio() {
  return (
    <TerminalProvider {...commands} prompt="~ $ " wrapWords completionIgnoreCase clearKeepsScrollback>
      <Shell />
    </TerminalProvider>
  );
}
