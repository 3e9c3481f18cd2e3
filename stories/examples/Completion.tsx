import { type Completer, TermScreen } from 'react-termline';
import 'react-termline/styles.css';

const subcommands = ['checkout', 'cherry', 'cherry-pick', 'clone', 'commit', 'status', 'stash', 'switch'];

const complete: Completer = async (_, { text }) => {
  await new Promise((resolve) => setTimeout(resolve, 80)); // as if from a server
  return text.startsWith('git ') ? subcommands : ['git'];
};

export default function Completion() {
  return <TermScreen rows={8} complete={complete} greeting="Type git, then press Tab." />;
}
