// The entry points of the package, read from package.json so that every tool agrees on them.
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');
const manifest = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));

/** `dist/Lucene/index.js` gives `Lucene/index`. */
const moduleOf = (builtFile) => builtFile.replace(/^(\.\/)?dist\//, '').replace(/\.js$/, '');

/** The importable entries, as `{ specifier, module, inBrowser }`. */
const libraries = Object.entries(manifest.exports)
  .filter(([, target]) => typeof target === 'object')
  .map(([subpath, target]) => ({
    specifier: path.posix.join(manifest.name, subpath),
    module: moduleOf(target.default),
    inBrowser: 'browser' in target,
  }));

const commands = Object.values(manifest.bin).map(moduleOf);

/** The folders whose TypeScript is published. */
const sourceFolders = ['Lucene', 'Lucene.Compat', 'Lucene.Cli', 'Lucene.Tests/Framework'];

/** The published source files, relative to the root and with forward slashes. */
function sourceFiles() {
  return sourceFolders
    .flatMap((folder) =>
      fs.readdirSync(path.join(root, folder), { recursive: true }).map((file) => `${folder}/${file}`),
    )
    .map((file) => file.replaceAll(path.sep, '/'))
    .filter((file) => /(?<!\.test|\.long)\.ts$/.test(file) && !file.includes('/assembly/'))
    .sort();
}

module.exports = { root, libraries, commands, sourceFiles };
