import initSqlite from '@sqlite.org/sqlite-wasm';
import { answerCalls } from '../workers/calls.js';

const MAX_ROWS = 500;
const SAMPLE = `
  create table planets (name text, moons integer, radius_km integer);
  insert into planets values ('Mercury', 0, 2440), ('Venus', 0, 6052), ('Earth', 1, 6371), ('Mars', 2, 3390);`;
const NAMES = 'select t.name, c.name from sqlite_schema t, pragma_table_info(t.name) c';

/** What a statement gave. */
export interface Rows {
  columns: string[];
  values: string[][];
  /** How many more rows there were. */
  omitted: number;
}

async function start() {
  const { capi, oo1, wasm } = await initSqlite();
  const db = new oo1.DB();

  return {
    /** Fills the database from a backup, or else with the sample. */
    load(backup: Uint8Array | undefined) {
      if (!backup) return void db.exec(SAMPLE);
      const flags = capi.SQLITE_DESERIALIZE_FREEONCLOSE | capi.SQLITE_DESERIALIZE_RESIZEABLE;
      const size = backup.length;
      db.checkRc(capi.sqlite3_deserialize(db, 'main', wasm.allocFromTypedArray(backup), size, size, flags));
    },

    /** A copy of the database, unless a transaction is open. */
    backUp: () => (capi.sqlite3_get_autocommit(db) ? capi.sqlite3_js_db_export(db) : undefined),

    names: () => db.selectArrays(NAMES).flat().map(String),

    // With the semicolon in front, an entry that is empty or only a comment is complete too.
    // The newline ends a comment on the last line.
    isComplete: (sql: string) => !!capi.sqlite3_complete(`;${sql}\n`),

    /** SQLite knows which semicolons end a statement, and which are inside a string, a comment or a trigger. */
    split(sql: string) {
      const statements: string[] = [];
      let start = 0;
      for (const { index } of sql.matchAll(/;/g)) {
        const statement = sql.slice(start, index + 1);
        if (!capi.sqlite3_complete(statement)) continue;
        if (!capi.sqlite3_complete(`;${statement.slice(0, -1)}`)) statements.push(statement);
        start = index + 1;
      }
      return statements;
    },

    run(sql: string): Rows {
      const statement = db.prepare(sql);
      try {
        const columns = statement.columnCount ? statement.getColumnNames() : [];
        const rows: Rows = { columns, values: [], omitted: 0 };
        while (statement.step()) {
          if (rows.values.length === MAX_ROWS) rows.omitted++;
          // SQLite writes each value as text, since a JavaScript number would round a big integer.
          else rows.values.push(columns.map((_, index) => capi.sqlite3_column_text(statement, index) ?? ''));
        }
        return rows;
      } finally {
        statement.finalize();
      }
    },
  };
}

/** The functions that the page can call. */
export type SqlApi = Awaited<ReturnType<typeof start>>;

answerCalls(start());
