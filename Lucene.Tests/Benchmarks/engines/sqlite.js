// SQLite FTS5: a contentless full-text table beside an ordinary one, prepared statements, ranked by its BM25.
const { mkdirSync } = require('node:fs');
const { join } = require('node:path');
const { folder, libraryFolder, serve } = require('./serve');

const Database = require(join(libraryFolder, 'node_modules', 'better-sqlite3'));

let db, addRow, addText, keepsBody;

function connect() {
  mkdirSync(folder, { recursive: true });
  db = new Database(join(folder, 'index.db'));
  db.pragma('cache_size = -262144');
  db.pragma('mmap_size = 2147483648');
}

/** `from` selects the matches; its parameters come from the query's words. */
function select(columns, from, order, parametersOf) {
  let top, count;
  return {
    run: (words) =>
      (top ??= db.prepare(`SELECT ${columns} FROM ${from} ${order} LIMIT 10`).raw()).all(parametersOf(words)),
    describe: (words) => (count ??= db.prepare(`SELECT count(*) FROM ${from}`).pluck()).get(parametersOf(words)),
  };
}

const MATCHES = 'words WHERE words MATCH ?';
const JOINED = 'words CROSS JOIN docs ON docs.rowid = words.rowid WHERE words MATCH ?';
const quoted = (word) => `"${word}"`;
const joined = (words, operator) => [`body: (${words.map(quoted).join(` ${operator} `)})`];
const first = (words) => joined([words[0]]);
const ranked = (parametersOf) => select('rowid', MATCHES, 'ORDER BY rank', parametersOf);
const counting = ranked(([operator, ...words]) => joined(words, operator)).describe;
const term = ranked(first);
let load;

serve({
  tasks: {
    term,
    and: ranked((words) => joined(words, 'AND')),
    or: ranked((words) => joined(words, 'OR')),
    phrase: ranked((words) => joined(words, '+')),
    sloppy: ranked((words) => [`body: NEAR(${words.map(quoted).join(' ')}, 4)`]),
    // Lucene gives all matches of a prefix or a range one score, so SQLite need not rank them.
    prefix: select('rowid', MATCHES, '', (words) => [`body: ${quoted(words[0])}*`]),
    range: select('rowid', 'docs WHERE n BETWEEN ? AND ?', 'ORDER BY rowid', (words) => words.map(Number)),
    filtered: select('docs.rowid', `${JOINED} AND n BETWEEN ? AND ?`, 'ORDER BY bm25(words)', (words) => [
      ...first(words),
      ...words.slice(1).map(Number),
    ]),
    sort: select('docs.rowid', JOINED, 'ORDER BY n', first),
    count: { run: counting, describe: counting },
    function: select('docs.rowid', JOINED, 'ORDER BY bm25(words) * n', first),
    stored: {
      run: (words) =>
        term.run(words).map(([row]) => (load ??= db.prepare('SELECT * FROM docs WHERE rowid = ?')).get(row)),
      describe: term.describe,
    },
    lookup: select('rowid', 'docs WHERE id = ?', '', (words) => words),
  },
  startIndexing(storeBody) {
    keepsBody = storeBody;
    connect();
    db.exec(`CREATE TABLE docs (id TEXT, title TEXT, body TEXT, n INTEGER);
      CREATE VIRTUAL TABLE words USING fts5(title, body, content='');
      BEGIN`);
    addRow = db.prepare('INSERT INTO docs VALUES (?, ?, ?, ?)');
    addText = db.prepare('INSERT INTO words (rowid, title, body) VALUES (?, ?, ?)');
  },
  add(id, title, body, number) {
    addText.run(addRow.run(id, title, keepsBody ? body : null, number).lastInsertRowid, title, body);
  },
  finishIndexing() {
    db.exec('CREATE UNIQUE INDEX by_id ON docs (id); CREATE INDEX by_n ON docs (n); COMMIT');
  },
  open() {
    connect();
    return 1;
  },
  close: () => db?.close(),
});
