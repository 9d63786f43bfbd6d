// Empty projects outside the checkout, into which the package is installed as a user would install it.
const { execFile } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { root } = require('../../scripts/entries');

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'lucene-ts-package-')));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

// A user's shell has none of what npm and the test runner tell their children.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(command|lifecycle|package|config_local)|INIT_CWD|NODE_TEST)/.test(name),
  ),
);

/** Resolves to the standard output, or rejects with all that the program printed. */
function run(cwd, program, ...args) {
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, env, maxBuffer: 1 << 26, timeout: 600_000 }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });
}

class UserProject {
  constructor(name) {
    this.folder = path.join(scratch, name);
    this.write('package.json', JSON.stringify({ name, private: true }));
  }

  path(name) {
    return path.join(this.folder, name);
  }

  write(name, text) {
    fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
    fs.writeFileSync(this.path(name), text);
  }

  run(program, ...args) {
    return run(this.folder, program, ...args);
  }

  node(...args) {
    return this.run(process.execPath, ...args);
  }

  install(source) {
    return this.run('npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source);
  }

  /** The files of the installed package. */
  files() {
    const folder = this.path('node_modules/lucene-ts');
    const names = fs.readdirSync(folder, { recursive: true });
    return names.filter((name) => fs.statSync(path.join(folder, name)).isFile()).sort();
  }
}

/** A repository with one commit of the source as it is now, committed or not. */
async function snapshot() {
  const folder = path.join(scratch, 'source');
  const ignored = fs.readFileSync(path.join(root, '.gitignore'), 'utf8').split('\n');
  const filter = (file) => ![...ignored, '.git'].includes(path.relative(root, file) || '.');
  fs.cpSync(root, folder, { recursive: true, filter });
  await run(folder, 'git', 'init', '--quiet');
  await run(folder, 'git', 'add', '.');
  const anonymous = ['-c', 'user.name=test', '-c', 'user.email=test@example.org', '-c', 'commit.gpgsign=false'];
  await run(folder, 'git', ...anonymous, 'commit', '--quiet', '--message', 'Snapshot');
  return folder;
}

/** The path of a new tarball. */
async function pack(folder) {
  const name = (await run(folder, 'npm', 'pack', '--silent', '--pack-destination', scratch)).trim();
  return path.join(scratch, name);
}

module.exports = { UserProject, pack, snapshot };
