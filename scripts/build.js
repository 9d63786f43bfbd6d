// Builds dist/: bundled JavaScript for Node and for browsers, and tsc's declarations file by file.
// It does nothing if the source is unchanged.
// Usage: build.js [--out <folder>] [--only <module>]... [--no-types]
const { spawn } = require('node:child_process');
const { createHash } = require('node:crypto');
const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { commands, libraries, root, sourceFiles } = require('./entries');

const { values: options } = parseArgs({
  options: { out: { type: 'string' }, only: { type: 'string', multiple: true }, 'no-types': { type: 'boolean' } },
});
const outDir = path.resolve(options.out ?? path.join(root, 'dist'));
const stampFile = path.join(outDir, '.build-stamp');

function fingerprint() {
  const hash = createHash('sha256').update(JSON.stringify(options));
  const scripts = ['build', 'bundle', 'chunks'].map((name) => `scripts/${name}.js`);
  for (const file of [...sourceFiles(), 'package.json', 'tsconfig.json', ...scripts]) {
    hash.update(file).update(fs.readFileSync(path.join(root, file)));
  }
  return hash.digest('hex');
}

function emptyOutDir() {
  if (
    options.out !== undefined &&
    fs.existsSync(outDir) &&
    fs.readdirSync(outDir).length > 0 &&
    !fs.existsSync(stampFile)
  ) {
    throw new Error(`${outDir} is not an earlier build; name a new or empty folder`);
  }
  fs.rmSync(outDir, { recursive: true, force: true });
  fs.mkdirSync(outDir, { recursive: true });
  fs.writeFileSync(stampFile, '');
}

async function emitDeclarations() {
  const args = [require.resolve('typescript/bin/tsc'), '--emitDeclarationOnly', '--noCheck', '--outDir', outDir];
  const [status] = await once(spawn(process.execPath, args, { cwd: root, stdio: ['ignore', 2, 2] }), 'exit');
  if (status !== 0) throw new Error('tsc could not write the declarations');
}

/** Removes the declarations that no entry point leads to, so that editors do not offer the engine's insides. */
function pruneDeclarations() {
  const reached = new Set(libraries.map((entry) => path.join(outDir, `${entry.module}.d.ts`)));
  for (const file of reached) {
    for (const [, specifier] of fs
      .readFileSync(file, 'utf8')
      .matchAll(/(?:from |import |import\()['"](\.[^'"]*)['"]/g)) {
      const base = path.join(path.dirname(file), specifier.replace(/\.js$/, ''));
      const target = [`${base}.d.ts`, path.join(base, 'index.d.ts')].find((each) => fs.existsSync(each));
      if (target !== undefined) reached.add(target);
    }
  }
  for (const name of fs.readdirSync(outDir, { recursive: true })) {
    if (name.endsWith('.d.ts') && !reached.has(path.join(outDir, name))) fs.rmSync(path.join(outDir, name));
  }
}

async function emitJavaScript() {
  const { bundle } = require('./bundle');
  const modules = options.only ?? [...libraries.map((entry) => entry.module), ...commands];
  await bundle(modules, outDir);
  for (const command of commands.filter((name) => modules.includes(name)))
    fs.chmodSync(path.join(outDir, `${command}.js`), 0o755);
  const forBrowsers = libraries.filter((entry) => entry.inBrowser).map((entry) => entry.module);
  if (options.only === undefined) await bundle(forBrowsers, path.join(outDir, 'browser'), { forBrowser: true });
}

async function main() {
  const stamp = fingerprint();
  if (fs.existsSync(stampFile) && fs.readFileSync(stampFile, 'utf8') === stamp) return;
  console.error('Building lucene-ts...');
  emptyOutDir();
  await Promise.all([options['no-types'] || emitDeclarations().then(pruneDeclarations), emitJavaScript()]);
  fs.writeFileSync(stampFile, stamp);
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
