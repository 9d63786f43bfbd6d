// The Node side of the protocol that EngineProcess.ts describes. Peer.java is its twin.
const { readFileSync } = require('node:fs');

const WARM_SLICE_MS = 20;

const [folder, vectorsFile, libraryFolder] = process.argv.slice(2);

/** Every copy of an entry has its own id, and its own number for ranges, sorting and function scores. */
const numberOf = (id) => (Math.imul(id + 1, 0x9e3779b1) >>> 0) % 1_000_000;

function readVectors() {
  const bytes = readFileSync(vectorsFile);
  const floats = new Float32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
  return Array.from({ length: floats.length / 128 }, (_, i) => floats.subarray(i * 128, i * 128 + 128));
}

function readRecords(file) {
  const bytes = readFileSync(file);
  const records = [];
  for (let start = 0, end; (end = bytes.indexOf(0, start)) >= 0; start = end + 1) {
    records.push(bytes.toString('utf8', start, end));
  }
  return records;
}

function seconds(action) {
  const start = performance.now();
  action();
  return (performance.now() - start) / 1000;
}

/** `engine.tasks` maps each task to `{ run(words), describe(words) }`. */
function serve(engine) {
  const workloads = new Map();
  const commands = {
    index(corpus, scale, storeBody) {
      const records = readRecords(corpus);
      const entries = records.length / 2;
      return seconds(() => {
        engine.startIndexing(storeBody === 'true');
        for (let id = 0; id < entries * scale; id++) {
          const at = (id % entries) * 2;
          engine.add(String(id), records[at], records[at + 1], numberOf(id));
        }
        engine.finishIndexing();
      });
    },
    indexVectors(count) {
      const vectors = readVectors().slice(0, Number(count));
      return seconds(() => engine.indexVectors(vectors));
    },
    merge: () => seconds(() => engine.forceMerge()),
    open: () => engine.open(),
    first(word) {
      engine.open();
      engine.tasks.stored.run([word]);
      return 'done';
    },
    define(task, ...queries) {
      workloads.set(task, { queries: queries.map((query) => query.split(' ')), next: 0 });
      return queries.length;
    },
    check(task) {
      const { queries } = workloads.get(task);
      return queries.map((words) => engine.tasks[task].describe(words)).join('\t');
    },
    warm(milliseconds) {
      for (const end = performance.now() + Number(milliseconds); performance.now() < end;) {
        for (const [task, workload] of workloads) {
          for (const sliceEnd = performance.now() + WARM_SLICE_MS; performance.now() < sliceEnd;) {
            engine.tasks[task].run(workload.queries[workload.next++ % workload.queries.length]);
          }
        }
      }
      return 'done';
    },
    time(task, milliseconds) {
      const { queries } = workloads.get(task);
      const { run } = engine.tasks[task];
      const start = performance.now();
      let count = 0;
      do {
        for (const words of queries) run(words);
        count += queries.length;
      } while (performance.now() - start < Number(milliseconds));
      return ((performance.now() - start) * 1000) / count;
    },
  };

  let pending = '';
  process.stdin.setEncoding('utf8').on('data', (chunk) => {
    const lines = (pending + chunk).split('\n');
    pending = lines.pop();
    for (const [command, ...args] of lines.map((line) => line.split('\t')))
      console.log(String(commands[command](...args)));
  });
  process.stdin.on('end', () => engine.close());
}

module.exports = { folder, libraryFolder, numberOf, readVectors, serve };
