// npm runs this to pack the package or to install it from git or a folder, and then dist/ has to be built. It also runs
// it after a plain install in a clone, which should stay quick.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const root = fs.realpathSync(path.join(__dirname, '..'));
const { npm_command: command, npm_config_global: isGlobal, INIT_CWD: typedIn = root } = process.env;
const isInClone = `${fs.realpathSync(typedIn)}${path.sep}`.startsWith(`${root}${path.sep}`);
const onlyFetchesDependencies = ['ci', 'install'].includes(command) && isGlobal !== 'true' && isInClone;

if (!onlyFetchesDependencies) {
  for (const script of ['install-if-needed.js', 'build.js']) {
    execFileSync(process.execPath, [path.join(__dirname, script)], { stdio: ['ignore', 2, 2] });
  }
}
