import { useEffect, useState } from 'react';
import { createTerminal, TermScreen } from 'react-termline';

export default function Progress() {
  const [terminal] = useState(createTerminal);
  const [job, setJob] = useState(0);

  useEffect(() => {
    if (!job) return;
    let percent = 0;
    const timer = setInterval(() => {
      percent += 4;
      const spinner = percent < 100 ? '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏'[(percent / 4) % 10] : '✔';
      const bar = '█'.repeat(percent / 5).padEnd(20, '░');
      terminal.print(`\r\x1b[36m${spinner} ${bar}\x1b[m ${percent}%\x1b[K`);
      if (percent < 100) return;
      terminal.println();
      clearInterval(timer);
    }, 80);
    return () => clearInterval(timer);
  }, [terminal, job]);

  return (
    <TermScreen
      terminal={terminal}
      rows={8}
      greeting="Press Enter, then go on typing."
      onLine={() => setJob(job + 1)}
    />
  );
}
