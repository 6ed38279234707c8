// Logs the queries of every sql.js database, with no change to the code that makes them.
import initSqlJs from 'sql.js';
import { trace } from 'eventable-kit/utils';

const SQL = await initSqlJs();

function application(): void {
  const database = new SQL.Database();
  database.run('create table tracks (title)');
  try {
    database.exec('select * from albums');
  } catch {
    // The caller gets the error too.
  }
}

using queries = trace(SQL.Database, { include: ['run', 'exec'] });
queries.on('end', (call) => {
  if (call.method !== 'run' && call.method !== 'exec') return;
  const [sql] = call.args;
  console.log(call.failed ? `${sql}: ${String(call.error)}` : sql);
});

application();
// → create table tracks (title)
// → select * from albums: Error: no such table: albums
