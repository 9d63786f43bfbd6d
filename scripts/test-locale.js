// Runs tests under a Turkish locale, whose I and i are not a pair, and a time zone that is not whole hours from UTC.
// Usage: test-locale.js [--all | <jest arguments>]
const { execFileSync, spawnSync } = require('node:child_process');

/** The tests that change case, or read or print numbers and dates. */
const SENSITIVE = ['Conformance/recordings', 'Conformance/LuceneNet', 'QueryParsers/', 'traps', 'Cli/commands'];

const env = { ...process.env, LANG: 'tr_TR.UTF-8', LC_ALL: 'tr_TR.UTF-8', TZ: 'Pacific/Chatham' };
const probe = "Intl.NumberFormat().resolvedOptions().locale === 'tr-TR'";
if (
  String(execFileSync(process.execPath, ['-p', `(${probe}) && new Date(0).getHours() !== 0`], { env })).trim() !==
  'true'
) {
  throw new Error('this Node does not take its locale from LC_ALL and its time zone from TZ');
}

const given = process.argv.slice(2);
const args = given.length === 0 ? SENSITIVE : given.filter((arg) => arg !== '--all');
process.exitCode =
  spawnSync(process.execPath, [require.resolve('jest/bin/jest'), ...args], { env, stdio: 'inherit' }).status ?? 1;
