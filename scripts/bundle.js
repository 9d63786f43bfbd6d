// Joins the source into a few CommonJS files with one copy of each class. A thousand small modules take several times
// as long to load, and V8 cannot treat a name from another CommonJS module as a constant.
const crypto = require('node:crypto');
const fs = require('node:fs');
const { isBuiltin } = require('node:module');
const path = require('node:path');
const { rollup } = require('rollup');
const { root } = require('./entries');

const cacheFolder = path.join(root, '.cache', 'transpiled');
const compilerOptions = { target: 'es2022', module: 'esnext', useDefineForClassFields: false, removeComments: true };

function transpile(fileName) {
  const source = fs.readFileSync(fileName, 'utf8');
  const key = crypto
    .createHash('sha256')
    .update(JSON.stringify([compilerOptions, source]))
    .digest('hex');
  const cached = path.join(cacheFolder, key);
  if (fs.existsSync(cached)) return fs.readFileSync(cached, 'utf8');
  const { outputText } = require('typescript').transpileModule(source, { fileName, compilerOptions });
  fs.mkdirSync(cacheFolder, { recursive: true });
  fs.writeFileSync(cached, outputText);
  return outputText;
}

/** tsc merges a namespace into its class by `X || (X = {})`, an assignment that never runs but that V8 has to allow for. */
function keepClassesConstant(code) {
  return code.replace(/^\}\)\((\w+) \|\| \(\1 = \{\}\)\);$/gm, (merge, name) =>
    new RegExp(`^(export )?class ${name}\\b`, 'm').test(code) ? `})(${name});` : merge,
  );
}

function resolveSource(specifier, importer) {
  const base = path.resolve(path.dirname(importer), specifier.replace(/\.js$/, ''));
  const found = [`${base}.ts`, path.join(base, 'index.ts')].find((file) => fs.existsSync(file));
  if (found === undefined) throw new Error(`${importer} imports ${specifier}, which does not exist`);
  return found;
}

const moduleName = (file) => path.relative(root, file).replaceAll(path.sep, '/').replace(/\.ts$/, '');

/**
 * Source may load a sibling late, by `require('./x')` or `require.resolve('./x')`, and may use `__dirname`. Each such
 * sibling becomes a file of its own, and both forms keep the meaning they would have with one output file per module.
 */
function typescript(substitutes) {
  return {
    name: 'typescript',
    resolveId(specifier, importer) {
      if (path.isAbsolute(specifier)) return specifier;
      if (!specifier.startsWith('.')) return false;
      const file = resolveSource(specifier, importer);
      return substitutes[moduleName(file)] ? path.join(root, `${substitutes[moduleName(file)]}.ts`) : file;
    },
    load(file) {
      return keepClassesConstant(transpile(file))
        .replace(/\b(require(?:\.resolve)?)\('(\.[^']*)'\)/g, (_, call, specifier) => {
          const id = resolveSource(specifier, file);
          this.emitFile({ type: 'chunk', id, fileName: `${moduleName(id)}.js`, preserveSignature: 'allow-extension' });
          return `${call}('@dist/${moduleName(id)}.js')`;
        })
        .replace(/\b__dirname\b/g, `require('node:path').join(__dirname, '@dist/${moduleName(path.dirname(file))}')`);
    },
    renderChunk(code, { fileName }) {
      return code.replaceAll("'@dist/", `'${'../'.repeat(fileName.split('/').length - 1) || './'}`);
    },
  };
}

/** Writes `<outDir>/<module>.js` for each of `modules`. `substitutes` maps modules to those that replace them. */
async function bundle(modules, outDir, substitutes = {}) {
  const build = await rollup({
    input: Object.fromEntries(modules.map((name) => [name, path.join(root, `${name}.ts`)])),
    plugins: [typescript(substitutes)],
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
    generatedCode: { constBindings: true, objectShorthand: true, arrowFunctions: true },
    dynamicImportInCjs: false,
    externalLiveBindings: false,
    hoistTransitiveImports: false,
    interop: (id) => (id !== null && !isBuiltin(id) ? 'compat' : 'esModule'),
  });
  await build.close();
}

module.exports = { bundle };
