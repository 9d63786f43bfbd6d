// Tables that are recorded from real Lucene, which needs a JDK and Maven.
const { execFileSync } = require('node:child_process');
const path = require('node:path');

/** The lines that Probe.java prints. */
function probe(...args) {
  const { luceneJars } = require('tsx/cjs/api').require('../../Lucene.Tests/Oracle/jars.ts', __filename);
  const command = [
    '-XX:TieredStopAtLevel=1',
    '-cp',
    luceneJars('classic').join(path.delimiter),
    path.join(__dirname, 'Probe.java'),
    ...args,
  ];
  return execFileSync('java', command, { encoding: 'utf8', stdio: 'pipe', timeout: 60_000 }).trim().split(/\r?\n/);
}

/** For each replacement, the characters that a filter replaces by it. */
function folding(filter) {
  const table = {};
  for (const [unit, folded] of probe(filter).map((line) => line.split(' '))) {
    table[folded] = (table[folded] ?? '') + String.fromCharCode(unit);
  }
  return table;
}

module.exports = { folding, probe };
