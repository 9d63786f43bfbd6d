// MiniSearch with its default tokenizer and ranking. It lives in memory, so one process both indexes and searches.
const { createRequire } = require('node:module');
const { join } = require('node:path');
const { libraryFolder, serve } = require('./serve');

const MiniSearch = createRequire(join(libraryFolder, 'package.json'))('minisearch');

let index;

const search = (words, options) => index.search(words.join(' '), { fields: ['body'], ...options });
const task = (matches) => ({ run: (words) => matches(words).slice(0, 10), describe: (words) => matches(words).length });

serve({
  tasks: {
    term: task(search),
    and: task((words) => search(words, { combineWith: 'AND' })),
    or: task(search),
    prefix: task((words) => search(words, { prefix: true })),
    fuzzy: task((words) => search(words, { fuzzy: 2 })),
    filtered: task(([word, low, high]) => search([word], { filter: ({ n }) => n >= low && n <= high })),
    sort: task((words) => search(words).sort((a, b) => a.n - b.n)),
    count: task(([operator, ...words]) => search(words, { combineWith: operator })),
    function: task((words) => search(words, { boostDocument: (_id, _term, stored) => stored.n })),
    stored: task(search),
  },
  startIndexing(storeBody) {
    index = new MiniSearch({ fields: ['title', 'body'], storeFields: ['title', 'n', ...(storeBody ? ['body'] : [])] });
  },
  add: (id, title, body, n) => index.add({ id, title, body, n }),
  finishIndexing() {},
  open: () => 1,
  close() {},
});
