// Joins the source into a few CommonJS files with one copy of each class. A thousand small modules take several times
// as long to load, and V8 cannot treat a name from another CommonJS module as a constant.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const { isBuiltin } = require('node:module');
const path = require('node:path');
const { rollup } = require('rollup');
const { chunksByMainEntry, isExtra, listNamesApart, loadExtrasLate, moduleName } = require('./chunks');
const { root } = require('./entries');

const cacheFolder = path.join(root, '.cache', 'transpiled');
const compilerOptions = { target: 'es2022', module: 'esnext', useDefineForClassFields: false, removeComments: true };

/** A fifth of tsc's output is indentation, which every process would have to read. */
function indentWithTabs(code) {
  const ts = require('typescript');
  const templates = [];
  const visit = (node) => void (ts.isTemplateLiteralToken(node) ? templates.push(node) : ts.forEachChild(node, visit));
  visit(ts.createSourceFile('output.js', code, ts.ScriptTarget.Latest));
  return code.replace(/^(?: {4})+/gm, (indent, at) =>
    templates.some(({ pos, end }) => pos < at && at < end) ? indent : '\t'.repeat(indent.length / 4),
  );
}

function transpile(fileName) {
  const source = fs.readFileSync(fileName, 'utf8');
  const key = createHash('sha256')
    .update(JSON.stringify([compilerOptions, String(indentWithTabs), source]))
    .digest('hex');
  const cached = path.join(cacheFolder, key);
  if (fs.existsSync(cached)) return fs.readFileSync(cached, 'utf8');
  const outputText = indentWithTabs(
    require('typescript').transpileModule(source, { fileName, compilerOptions }).outputText,
  );
  fs.mkdirSync(cacheFolder, { recursive: true });
  // Another build may be reading the cache.
  fs.writeFileSync(`${cached}.${process.pid}`, outputText);
  fs.renameSync(`${cached}.${process.pid}`, cached);
  return outputText;
}

/** tsc merges a namespace into its class by `X || (X = {})`, an assignment that never runs but that V8 has to allow for. */
function keepClassesConstant(code) {
  return code.replace(/^\}\)\((\w+) \|\| \(\1 = \{\}\)\);$/gm, (merge, name) =>
    new RegExp(`^(export )?class ${name}\\b`, 'm').test(code) ? `})(${name});` : merge,
  );
}

/** One character beyond ASCII makes V8 hold a whole file at two bytes to the character, and read it more slowly. */
function toAscii(code) {
  return code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function resolveSource(specifier, importer) {
  const base = path.resolve(path.dirname(importer), specifier.replace(/\.js$/, ''));
  const found = [`${base}.ts`, path.join(base, 'index.ts')].find((file) => fs.existsSync(file));
  if (found === undefined) throw new Error(`${importer} imports ${specifier}, which does not exist`);
  return found;
}

/** The barrels that the browser build leaves out. */
const NEEDS_NODE = /^Lucene\/(Store\/onDisk|Workers\/(index|schedulers))$/;

/** In a browser, `X.browser.ts` stands in for `X.ts`. */
function browserTwin(file) {
  const twin = file.replace(/\.ts$/, '.browser.ts');
  return fs.existsSync(twin) ? twin : file;
}

/**
 * Source may load a sibling late, by `require('./x')` or `require.resolve('./x')`, and may use `__dirname`. Each such
 * sibling becomes a file of its own, and both forms keep the meaning they would have with one output file per module.
 */
function typescript({ forBrowser, withoutExtras }) {
  const emitted = new Set();
  return {
    name: 'typescript',
    resolveId(specifier, importer) {
      if (path.isAbsolute(specifier)) return specifier;
      if (forBrowser && isBuiltin(specifier)) {
        throw new Error(`${moduleName(importer)} imports ${specifier}, but is part of the core's browser build`);
      }
      if (!specifier.startsWith('.')) return false;
      const file = resolveSource(specifier, importer);
      return forBrowser ? browserTwin(file) : file;
    },
    load(file) {
      if ((forBrowser && NEEDS_NODE.test(moduleName(file))) || (withoutExtras && isExtra(file))) return 'export {};';
      return keepClassesConstant(transpile(file))
        .replace(/\b(require(?:\.resolve)?)\('(\.[^']*)'\)/g, (_, call, specifier) => {
          const id = resolveSource(specifier, file);
          const fileName = `${moduleName(id)}.js`;
          if (!emitted.has(id)) this.emitFile({ type: 'chunk', id, fileName, preserveSignature: 'allow-extension' });
          emitted.add(id);
          return `${call}('@dist/${moduleName(id)}.js')`;
        })
        .replace(/\b__dirname\b/g, `require('node:path').join(__dirname, '@dist/${moduleName(path.dirname(file))}')`);
    },
    renderChunk(code, { fileName }) {
      return toAscii(loadExtrasLate(`${code}\n`)).replaceAll(
        "'@dist/",
        `'${'../'.repeat(fileName.split('/').length - 1) || './'}`,
      );
    },
  };
}

/** Writes `<outDir>/<module>.js` for each of `modules`. `withoutExtras` makes the peer of the loading benchmark. */
async function bundle(modules, outDir, { forBrowser = false, withoutExtras = false } = {}) {
  const build = await rollup({
    input: Object.fromEntries(modules.map((name) => [name, path.join(root, `${name}.ts`)])),
    plugins: [typescript({ forBrowser, withoutExtras }), listNamesApart(modules)],
    treeshake: false,
    onwarn(warning) {
      if (warning.code !== 'EMPTY_BUNDLE') throw new Error(warning.message);
    },
  });
  await build.write({
    dir: outDir,
    format: 'cjs',
    exports: 'named',
    esModule: true,
    chunkFileNames: 'chunks/[name].js',
    manualChunks: chunksByMainEntry(),
    // No arrow functions: `import` would not see an export whose getter is one.
    generatedCode: { constBindings: true, objectShorthand: true },
    dynamicImportInCjs: false,
    externalLiveBindings: false,
    hoistTransitiveImports: false,
    interop: (id) => (id !== null && !isBuiltin(id) ? 'compat' : 'esModule'),
  });
  await build.close();
}

module.exports = { bundle };
