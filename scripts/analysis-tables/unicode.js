// Sets of code points, read from the @unicode/unicode-* packages. Each is thousands of files that only this script
// needs, so they are installed into .cache on demand instead of being devDependencies.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');

const CODE_POINTS = 0x110000;
const cache = path.join(__dirname, '../../.cache/analysis-tables');

/** The default or named exports of a file in an npm package, which is installed if it is missing. */
async function importFromPackage(name, version, file) {
  const folder = path.join(cache, 'node_modules', name);
  if (!fs.existsSync(folder)) {
    fs.mkdirSync(cache, { recursive: true });
    execFileSync('npm', ['install', '--prefix', cache, `${name}@${version}`], { stdio: 'inherit' });
  }
  return import(pathToFileURL(path.join(folder, file)));
}

async function unicodeData(version, file) {
  return (await importFromPackage(`@unicode/unicode-${version}`, '2', file)).default;
}

/** A set is one byte per code point. Its ranges are written in hexadecimal, as in `41-5a 5f`. */
function ranges(text) {
  const set = new Uint8Array(CODE_POINTS);
  for (const range of text.split(' ')) {
    const [first, last = first] = range.split('-').map((digits) => parseInt(digits, 16));
    set.fill(1, first, last + 1);
  }
  return set;
}

function chars(text) {
  const set = new Uint8Array(CODE_POINTS);
  for (const char of text) set[char.codePointAt(0)] = 1;
  return set;
}

/** The code points that have any of `properties`, such as `Word_Break/ALetter`. */
async function property(version, ...properties) {
  const set = new Uint8Array(CODE_POINTS);
  for (const name of properties) {
    for (const { begin, end } of await unicodeData(version, `${name}/ranges.mjs`)) set.fill(1, begin, end);
  }
  return set;
}

const union = (...sets) => sets.reduce((a, b) => a.map((member, i) => member | b[i]));
const intersection = (a, b) => a.map((member, i) => member & b[i]);
const minus = (a, b) => a.map((member, i) => member & ~b[i]);
const complement = (set) => set.map((member) => member ^ 1);

module.exports = {
  CODE_POINTS,
  chars,
  complement,
  importFromPackage,
  intersection,
  minus,
  property,
  ranges,
  unicodeData,
  union,
};
