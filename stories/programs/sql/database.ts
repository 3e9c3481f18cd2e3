import type { LineContext } from 'react-termline';
import { connect } from '../workers/calls.js';
import type { SqlApi } from './worker.js';

const STOPPED =
  'Interrupted. Committed data is kept. An open transaction, temporary tables and pragmas are lost.';

/**
 * Opens a database in a worker. Only ending the worker can stop a query, so the page keeps a backup
 * of what has been committed, and starts the next worker from it.
 */
export function openDatabase() {
  let backup: Uint8Array | undefined;
  let isClosed = false;

  function startWorker() {
    const worker = connect<SqlApi>(new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }));
    worker.call('load', backup).catch((error) => worker.stop(error.message));
    return worker;
  }
  let sqlite = startWorker();

  async function run(statement: string, { terminal, signal }: LineContext) {
    function restart() {
      if (isClosed) return;
      sqlite.stop();
      sqlite = startWorker();
      terminal.println(`\x1b[33m${STOPPED}\x1b[m`);
    }
    signal.addEventListener('abort', restart);
    try {
      const rows = await sqlite.call('run', statement);
      backup = (await sqlite.call('backUp')) ?? backup;
      return rows;
    } finally {
      signal.removeEventListener('abort', restart);
    }
  }

  return {
    run,
    split: (sql: string) => sqlite.call('split', sql),
    isComplete: (sql: string) => sqlite.call('isComplete', sql),
    names: () => sqlite.call('names'),
    close() {
      isClosed = true;
      sqlite.stop();
    },
  };
}

export type Database = ReturnType<typeof openDatabase>;
