// `npm start [-- <folder> <query>]`: indexes a folder, by default the manual, and searches it. Nothing is kept.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const root = path.join(__dirname, '..');
const args = process.argv.slice(2);
if (args.length === 1) {
  console.error('Usage: npm start -- <folder> <query>');
  process.exit(2);
}
const isDemo = args.length === 0;
const [folder, ...query] = isDemo ? ['docs', 'scor* AND (segment OR "doc values")'] : args;

// npm runs scripts in the package's folder, but the user's path is relative to where they typed it.
const cwd = isDemo ? root : process.env.INIT_CWD;
const main = path.join(root, 'dist', 'Lucene.Cli', 'main.js');
const command = (...words) => spawnSync(process.execPath, [main, ...words], { cwd, stdio: 'inherit' }).status ?? 1;

const index = fs.mkdtempSync(path.join(os.tmpdir(), 'lucene-ts-'));
process.exitCode = command('index', index, folder);
if (process.exitCode === 0) {
  console.log(`\nSearching ${folder} for: ${query.join(' ')}`);
  process.exitCode = command('search', index, ...query);
}
fs.rmSync(index, { recursive: true, force: true });
if (isDemo) console.log('\nNow try your own files: npm start -- <folder> <query>');
