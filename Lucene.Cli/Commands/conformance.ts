import { delimiter } from 'node:path';
import { Option } from 'commander';
import { recordScenarios } from '../../Lucene.Tests/Framework/Conformance/recordScenarios';
import { replayScenario } from '../../Lucene.Tests/Framework/Conformance/replayScenario';
import { loadScenario } from '../../Lucene.Tests/Framework/Conformance/runScenario';
import type { CommandDefinition } from '../run';
import { ExitCode, UserError } from '../UserError';

const EXAMPLES = `
A scenario is a JavaScript file that runs on real Lucene and on lucene-ts alike:
  module.exports = ({ lucene, record }) => {
    record('term', new lucene.TermQuery(new lucene.Term('title', 'heron')).toString());
  };

Examples:
  lucene-ts conformance record --classpath lib/ queries.js    writes queries.recording.json; needs a JDK
  lucene-ts conformance run queries.js                        needs no Java`;

export const define: CommandDefinition = (command, terminal) => {
  command.addHelpText('afterAll', EXAMPLES);
  command
    .command('record')
    .description('run scenarios on your own Lucene, and write a recording beside each')
    .argument('<scenarios...>', 'scenario files')
    .requiredOption('--classpath <path>', `jars, or folders of jars or classes, between "${delimiter}"`)
    .action((files: string[], options: { classpath: string }) => {
      asUserError(() => files.forEach(loadScenario));
      const classpath = options.classpath.split(delimiter).filter(Boolean);
      if (!asUserError(() => recordScenarios(files, { classpath }))) terminal.exitCode = ExitCode.BAD_INPUT;
    });
  command
    .command('run')
    .description('run scenarios on lucene-ts, and compare with their recordings')
    .argument('<scenarios...>', 'scenario files')
    .addOption(
      new Option('--api <name>', 'in place of the one that suits the recorded Lucene').choices([
        'core',
        'classic',
        'v4',
      ]),
    )
    .option('--json', 'print the results as JSON')
    .action((files: string[], options: { api?: string; json?: boolean }) => {
      const results = files.map((file) => ({ file, ...asUserError(() => replayScenario(file, { api: options.api })) }));
      if (results.some(({ problems }) => problems.length > 0)) terminal.exitCode = ExitCode.PROBLEMS_FOUND;
      if (options.json) return terminal.json(results);
      for (const { file, source, identical, close, known, different, problems } of results) {
        for (const problem of problems) terminal.print(...problem.split('\n'));
        terminal.print(
          `${file} against ${source}: ${identical} identical, ${close} within 1e-6, ${known} known to differ, ${different} different`,
        );
      }
    });
};

/** All that can fail here is the user's: a scenario, a recording, a class path or the JDK. */
function asUserError<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { name, message, stack } = error as Error;
    // Only the stack of a syntax error tells its file and line.
    throw new UserError(name === 'SyntaxError' && stack ? stack.split(/\n\s+at /)[0] : message);
  }
}
