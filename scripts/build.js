// Builds dist/: bundled JavaScript, and tsc's declarations file by file. It does nothing if the source is unchanged.
// Usage: build.js [--out <folder>] [--only <module>]... [--no-types]
const { execFileSync } = require('node:child_process');
const crypto = require('node:crypto');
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
  const hash = crypto.createHash('sha256').update(JSON.stringify(options));
  for (const file of [...sourceFiles(), 'package.json', 'tsconfig.json', 'scripts/build.js', 'scripts/bundle.js']) {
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

async function main() {
  const stamp = fingerprint();
  if (fs.existsSync(stampFile) && fs.readFileSync(stampFile, 'utf8') === stamp) return;
  console.error('Building lucene-ts...');
  emptyOutDir();
  const modules = options.only ?? [...libraries.map((entry) => entry.module), ...commands];
  await require('./bundle').bundle(modules, outDir);
  for (const command of commands.filter((name) => modules.includes(name)))
    fs.chmodSync(path.join(outDir, `${command}.js`), 0o755);
  if (!options['no-types']) {
    const args = ['--emitDeclarationOnly', '--noCheck', '--outDir', outDir];
    execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), ...args], {
      cwd: root,
      stdio: ['ignore', 2, 2],
    });
  }
  fs.writeFileSync(stampFile, stamp);
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
