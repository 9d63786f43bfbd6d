import { CheckIndex } from '../../Lucene/index';
import { refuseLuceneIndex } from '../../Lucene/Index/Commits/findCommit';
import { openDirectory } from '../openIndex';
import { plural, type Terminal } from '../Output/Terminal';
import type { CommandDefinition } from '../run';
import { ExitCode } from '../UserError';

interface Options {
  exorcise?: boolean;
  json?: boolean;
}

const EXAMPLES = `
The exit code is 1 if the index was damaged, even if --exorcise then dropped the damage.

Examples:
  lucene-ts check idx
  cp -r idx idx.backup && lucene-ts check idx --exorcise`;

export const define: CommandDefinition = (command, terminal) => {
  command
    .argument('<index>', "the index's folder")
    .option('--exorcise', 'drop the damaged segments, and so lose their documents')
    .option('--json', 'print the result as JSON')
    .addHelpText('after', EXAMPLES)
    .action((folder: string, options: Options) => {
      const directory = openDirectory(folder);
      let checker: CheckIndex | undefined;
      try {
        refuseLuceneIndex(directory, directory.listAll());
        checker = new CheckIndex(directory);
        check(checker, options, terminal);
      } finally {
        checker?.close();
        directory.close();
      }
    });
};

function check(checker: CheckIndex, options: Options, terminal: Terminal): void {
  const status = checker.checkIndex();
  const segments = status.segmentInfos.map(({ name, maxDoc, error }) => ({
    name,
    documents: maxDoc,
    error: error?.message,
  }));
  const damage = `${plural(status.numBadSegments, 'damaged segment')} with ${plural(status.totLoseDocCount, 'document')}`;
  const exorcises = Boolean(options.exorcise) && status.numBadSegments > 0;
  if (!status.clean) terminal.exitCode = ExitCode.PROBLEMS_FOUND;

  if (!options.json) {
    for (const { name, documents, error } of segments) {
      terminal.print(`${name}: ${error ? `DAMAGED: ${error}` : `sound, ${plural(documents, 'document')}`}`);
    }
    if (status.clean) terminal.print('No problems found.');
    else if (status.error)
      terminal.print(`DAMAGED: ${status.error.message}`, 'Restore the index from a backup, or build it again.');
    else if (!exorcises)
      terminal.print(`Found ${damage}. Restore a backup, or copy the index and drop them with --exorcise.`);
  }
  if (exorcises) {
    terminal.note(`Dropping ${damage}, which will be lost.`);
    checker.exorciseIndex(status);
  }
  if (options.json) {
    const { clean, totLoseDocCount: damagedDocuments } = status;
    terminal.json({ clean, error: status.error?.message, segments, damagedDocuments, exorcised: exorcises });
  } else if (exorcises) {
    terminal.print('The rest of the index is sound.');
  }
}
