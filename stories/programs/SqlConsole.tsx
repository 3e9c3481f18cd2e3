import { useEffect, useState } from 'react';
import { confirm, type LineContext, TermScreen } from 'react-termline';
import initSqlJs, { type Database, type QueryExecResult } from 'sql.js';
import wasm from 'sql.js/dist/sql-wasm-browser.wasm?url';

const SAMPLE = `
  create table planets (name text, moons integer, radius_km integer);
  insert into planets values ('Mercury', 0, 2440), ('Venus', 0, 6052), ('Earth', 1, 6371), ('Mars', 2, 3390);`;
const KEYWORDS =
  'select from where order group by limit insert into values update set delete create drop table count sum'.split(
    ' ',
  );
const NAMES = 'select t.name, c.name from sqlite_schema t, pragma_table_info(t.name) c';

function colorOf(token: string): number {
  if (token.startsWith("'")) return 32;
  if (/^\d/.test(token)) return 33;
  return KEYWORDS.includes(token.toLowerCase()) ? 35 : 39;
}

const highlight = (text: string) =>
  text.replace(/'[^']*'?|\w+/g, (token) => `\x1b[${colorOf(token)}m${token}\x1b[m`);

/** A statement ends at a semicolon that is not in a string. */
const isComplete = (text: string) => /^\s*$|^[^']*;\s*$/.test(text.replace(/'[^']*'/g, ''));

function Table({ columns, values }: QueryExecResult) {
  const cell = { padding: '0 2ch 0 0', textAlign: 'left' } as const;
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
                {String(value)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export default function SqlConsole() {
  const [database, setDatabase] = useState<Database>();
  useEffect(() => {
    const opened = initSqlJs({ locateFile: () => wasm }).then((sqlite) => new sqlite.Database().run(SAMPLE));
    opened.then(setDatabase);
    return () => void opened.then((each) => each.close());
  }, []);
  if (!database) return <p>Loading SQLite…</p>;

  const run = async (sql: string, { terminal }: LineContext) => {
    if (/^\s*drop/i.test(sql) && !(await confirm(terminal, 'Drop it for good?'))) return;
    const results = database.exec(sql);
    for (const result of results) {
      const text = [result.columns, ...result.values].map((row) => row.join('\t')).join('\n');
      terminal.printNode(<Table {...result} />, { rows: 'auto', text });
    }
    if (sql.trim() && !results.length) terminal.println('Done.');
  };

  return (
    <TermScreen
      rows={16}
      prompt="sql> "
      continuationPrompt="...> "
      greeting="SQLite, in the page. End a statement with a semicolon. Tab completes."
      wrapWords
      multiline={isComplete}
      highlight={highlight}
      completionIgnoreCase
      complete={() => [...KEYWORDS, ...(database.exec(NAMES)[0]?.values.flat().map(String) ?? [])]}
      onLine={run}
      onError={() => {}}
    />
  );
}
