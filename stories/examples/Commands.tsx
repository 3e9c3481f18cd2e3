import { createCommands, TermScreen } from 'react-termline';
import 'react-termline/styles.css';

const commands = createCommands({
  greet: {
    description: 'Say hello',
    usage: 'greet [--loud] <name>',
    complete: ['world', 'everyone'],
    run(_, { positionals: [name = 'you'], options }) {
      const text = `Hello, ${name}!`;
      return options.loud ? text.toUpperCase() : text;
    },
  },
});

export default function Commands() {
  return <TermScreen {...commands} rows={14} greeting="Type help." />;
}
