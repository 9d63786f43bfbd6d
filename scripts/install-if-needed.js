// Lets `npm start` and `npm test` work in a fresh clone: installs when the lock file names a package that is absent.
const { execSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');
const readJson = (file) => JSON.parse(fs.readFileSync(path.join(root, file), 'utf8'));

function isInstalled([folder, { version, optional }]) {
  if (folder === '' || optional) return true;
  const manifest = path.join(folder, 'package.json');
  return fs.existsSync(path.join(root, manifest)) && readJson(manifest).version === version;
}

if (!Object.entries(readJson('package-lock.json').packages).every(isInstalled)) {
  // Under `npm install -g` or `npm pack --dry-run`, this npm would inherit those flags.
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund --no-global --no-dry-run', {
    cwd: root,
    stdio: ['ignore', 2, 2],
  });
}
