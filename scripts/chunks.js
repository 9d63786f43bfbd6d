// Decides which file of the build each module goes into, and which of those files load late.
const path = require('node:path');
const { root } = require('./entries');

/** The entries whose loading time matters most, and what each gives to the name of a chunk. */
const MAIN_ENTRIES = { core: 'Lucene/index', classic: 'Lucene.Compat/Classic/index', v4: 'Lucene.Compat/V4/index' };

/** The barrels of what is outside Lucene's core jar. `require` loads what is behind them on first use. */
const EXTRAS =
  /^Lucene\/(Facet\/flat|(Facet|Grouping|Highlight|Similar|Suggest|Analysis\/Languages)\/index)$|\/Contrib\/index$/;

const moduleName = (file) => path.relative(root, file).replaceAll(path.sep, '/').replace(/\.ts$/, '');
const isExtra = (file) => EXTRAS.test(moduleName(file));

function reachedFrom(module, importsOf) {
  const reached = new Set([path.join(root, `${module}.ts`)]);
  for (const each of reached) for (const imported of importsOf(each)) reached.add(imported);
  return reached;
}

/**
 * Groups modules by which of the main entries import them. Left alone, rollup also splits them wherever a command or a
 * late-loaded file needs only some, which cuts the engine into dozens of files.
 */
function chunksByMainEntry() {
  let entries;
  return (file, { getModuleInfo }) => {
    const importsOf = (each) => getModuleInfo(each)?.importedIds ?? [];
    entries ??= Object.entries(MAIN_ENTRIES).map(([name, module]) => ({
      name,
      all: reachedFrom(module, importsOf),
      eager: reachedFrom(module, (each) => importsOf(each).filter((imported) => !isExtra(imported))),
    }));
    const names = entries.filter(({ all }) => all.has(file)).map(({ name }) => name);
    if (names.length === 0 || Object.values(MAIN_ENTRIES).includes(moduleName(file))) return undefined;
    // A namespace with extras in it has to wait for them.
    const isLate = importsOf(file).some(isExtra) || !entries.some(({ eager }) => eager.has(file));
    return [...(isLate ? ['extras'] : []), ...names].join('-');
  };
}

const DEFINE_LATE = `
function defineLate(load, names) {
\tlet chunk;
\tfor (const [name, source] of Object.entries(names)) {
\t\tconst get = () => (chunk ??= load())[source];
\t\tconst set = (value) => Object.defineProperty(exports, name, { value, writable: true });
\t\tObject.defineProperty(exports, name, { enumerable: true, configurable: true, get, set });
\t}
}
`;

/** Makes getters of the names that a file only passes on from a chunk of extras. */
function loadExtrasLate(code) {
  let late = '';
  for (const [line, chunk, load] of code.matchAll(/^const ([\w$]+) = (require\('[^']*\/extras-[^']*'\));\n/gm)) {
    const name = chunk.replaceAll('$', '\\$');
    const passedOn = new RegExp(`^exports\\.([\\w$]+) = ${name}\\.([\\w$]+);\\n`, 'gm');
    const rest = code.replace(line, '').replace(passedOn, '');
    if (new RegExp(`\\b${name}\\.`).test(rest)) continue;
    const names = Object.fromEntries([...code.matchAll(passedOn)].map(([, exported, source]) => [exported, source]));
    late += `defineLate(() => ${load}, ${JSON.stringify(names)});\n`;
    code = rest;
  }
  return late === '' ? code : `${code}\n${DEFINE_LATE}${late}`;
}

/**
 * `import` finds the names of a CommonJS file by reading all its text, slowly. So an entry holds just the list of its
 * names, and its code lies beside it.
 */
function listNamesApart(modules) {
  return {
    name: 'list-names-apart',
    generateBundle(_, files) {
      for (const module of modules) {
        const entry = files[`${module}.js`];
        if (entry.exports.length === 0) continue;
        this.emitFile({ type: 'asset', fileName: `${module}.code.js`, source: entry.code });
        entry.code = [
          `const code = require('./${path.posix.basename(module)}.code.js');`,
          'module.exports = code;',
          `0 && (module.exports = {${entry.exports.join(',')}});\n`,
        ].join('\n');
      }
    },
  };
}

module.exports = { chunksByMainEntry, isExtra, listNamesApart, loadExtrasLate, moduleName };
