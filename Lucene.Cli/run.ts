import { Command, CommanderError } from 'commander';
import { type Streams, Terminal } from './Output/Terminal';
import { ExitCode, exitCodeOf } from './UserError';

/** What a file in Commands/ exports: it adds its arguments, options and action to the command. */
export type CommandDefinition = (command: Command, terminal: Terminal) => void;

/* eslint-disable @typescript-eslint/no-require-imports -- only the command that runs is loaded, with its libraries */
const COMMANDS: [name: string, summary: string, load: () => { define: CommandDefinition }][] = [
  ['index', 'add text, Markdown, JSON, CSV and TSV files to an index', () => require('./Commands/indexFiles')],
  ['search', 'search an index', () => require('./Commands/search')],
  ['info', "show an index's version, segments and fields", () => require('./Commands/info')],
  ['terms', 'list the most frequent terms', () => require('./Commands/terms')],
  ['export', 'write stored fields and term vectors as JSON Lines or XML', () => require('./Commands/export')],
  ['analyze', 'show the tokens of a text', () => require('./Commands/analyze')],
  ['check', "verify an index's checksums and structures", () => require('./Commands/check')],
  ['migrate', 'convert an index of Lucene or Lucene.NET 1.4 to 4.10', () => require('./Commands/migrate')],
  ['push', 'copy an index to an OpenSearch cluster', () => require('./Commands/push')],
  ['conformance', 'record a scenario on real Lucene, or replay it here', () => require('./Commands/conformance')],
];
const { version } = require('lucene-ts/package.json') as { version: string };
/* eslint-enable @typescript-eslint/no-require-imports */

const EXAMPLES = `
Examples:
  lucene-ts index idx notes/ birds.csv
  lucene-ts search idx 'heron AND wingspan:[150 TO *]'
  lucene-ts help search

Exit codes: 0 done, 1 a check found problems, 2 bad arguments or input, 3 the index or the disk failed, 70 a bug.`;

/** Runs a command line, and returns its exit code. */
export async function run(args: string[], streams: Streams): Promise<number> {
  const terminal = new Terminal(streams);
  const program = new Command('lucene-ts')
    .description('Build, search and inspect lucene-ts indexes.')
    .version(version)
    .exitOverride()
    .showHelpAfterError('(add --help for the usage)')
    .configureOutput({ writeOut: (text) => streams.stdout.write(text), writeErr: (text) => streams.stderr.write(text) })
    .addHelpText('after', EXAMPLES);
  const wanted = args[args[0] === 'help' ? 1 : 0];
  for (const [name, summary, load] of COMMANDS) {
    const command = program.command(name).description(summary);
    if (name === wanted) load().define(command, terminal);
  }

  try {
    await program.parseAsync(args, { from: 'user' });
    return terminal.exitCode;
  } catch (thrown) {
    if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? ExitCode.DONE : ExitCode.BAD_INPUT;
    const error = thrown as Error;
    const code = exitCodeOf(error);
    terminal.note(code === ExitCode.BUG ? `${error.stack ?? error}` : `lucene-ts: ${error.message}`);
    return code;
  }
}
