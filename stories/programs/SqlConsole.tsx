import { useEffect, useState } from 'react';
import { confirm, type LineContext, TermScreen } from 'react-termline';
import 'react-termline/styles.css';
import { type Database, openDatabase } from './sql/database.js';
import type { Rows } from './sql/worker.js';

const KEYWORDS =
  'select from where order group by limit insert into values update set delete create drop table count sum'.split(
    ' ',
  );

function colorOf(token: string): number {
  if (token.startsWith("'")) return 32;
  if (/^\d/.test(token)) return 33;
  return KEYWORDS.includes(token.toLowerCase()) ? 35 : 39;
}

const highlight = (text: string) =>
  text.replace(/'[^']*'?|\w+/g, (token) => `\x1b[${colorOf(token)}m${token}\x1b[m`);

function Table({ columns, values }: Rows) {
  const cell = { padding: '0 2ch 0 0', textAlign: 'left', whiteSpace: 'pre-wrap' } as const;
  return (
    <table style={{ borderCollapse: 'collapse', font: 'inherit', color: 'inherit' }}>
      <thead style={{ borderBottom: '1px solid' }}>
        <tr>
          {columns.map((name, at) => (
            <th key={at} style={cell}>
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {values.map((row, index) => (
          <tr key={index}>
            {row.map((value, at) => (
              <td key={at} style={cell}>
                {value}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Matches a `drop` statement, also after comments. */
const DROP = /^(?:\s|--.*\n|\/\*[\s\S]*?\*\/)*drop\b/i;

async function runEntry(database: Database, sql: string, context: LineContext) {
  const { terminal, signal } = context;
  for (const statement of await database.split(sql)) {
    if (DROP.test(statement) && !(await confirm(terminal, 'Drop it for good?'))) return;
    signal.throwIfAborted();
    const rows = await database.run(statement, context);
    if (!rows.columns.length) terminal.println('Done.');
    else {
      const text = [rows.columns, ...rows.values].map((row) => row.join('\t')).join('\n');
      terminal.printNode(<Table {...rows} />, { rows: 'auto', text });
    }
    if (rows.omitted) terminal.println(`${rows.omitted} more rows are not shown.`);
  }
}

export default function SqlConsole() {
  const [database, setDatabase] = useState<Database>();
  const [problem, setProblem] = useState('');
  useEffect(() => {
    const opened = openDatabase();
    let isMounted = true;
    opened.names().then(
      () => setDatabase(opened),
      (error) => isMounted && setProblem(`SQLite could not start. ${error.message}`),
    );
    return () => {
      isMounted = false;
      opened.close();
    };
  }, []);
  if (!database) return <p role="status">{problem || 'Loading SQLite…'}</p>;

  return (
    <TermScreen
      rows={16}
      prompt="sql> "
      continuationPrompt="...> "
      greeting="SQLite, in a worker. End a statement with a semicolon. Tab completes."
      wrapWords
      multiline={database.isComplete}
      highlight={highlight}
      completionIgnoreCase
      complete={async () => [...KEYWORDS, ...(await database.names())]}
      onLine={(sql, context) => runEntry(database, sql, context)}
      onError={() => {}} // the terminal has printed the message already
    />
  );
}
