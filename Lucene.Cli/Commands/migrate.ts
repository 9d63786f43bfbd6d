import { InvalidArgumentError } from 'commander';
import { type MigratedType, migrateIndex, type MigrationReport } from '../../Lucene.Compat/Common/migrateIndex';
import { MIGRATED_TYPES } from '../../Lucene.Compat/Formats/Migration/planAdditions';
import { withProgress } from '../Output/Progress';
import { plural, type Terminal } from '../Output/Terminal';
import type { CommandDefinition } from '../run';

interface Options {
  docValues?: Map<string, MigratedType>;
  json?: boolean;
}

const EXAMPLES = `
The old folder is never changed. Document numbers and scores stay the same. Numeric fields get points and doc values
unasked. The new folder appears only once the copy has been compared with the original.

Examples:
  lucene-ts migrate old-index new-index
  lucene-ts migrate old-index new-index --doc-values price:double --doc-values category:keyword`;

function fieldTypes(text: string, earlier = new Map<string, MigratedType>()): Map<string, MigratedType> {
  const colon = text.lastIndexOf(':');
  const type = MIGRATED_TYPES.find((each) => each === text.slice(colon + 1).toLowerCase());
  if (colon < 1 || !type) throw new InvalidArgumentError(`Write field:type, with one of ${MIGRATED_TYPES.join(', ')}.`);
  return earlier.set(text.slice(0, colon), type);
}

export const define: CommandDefinition = (command, terminal) => {
  command
    .argument('<old>', 'the folder of an index of Lucene or Lucene.NET 1.4 to 4.10')
    .argument('<new>', 'the folder to create')
    .option('--doc-values <field:type>', `also make a field sortable: ${MIGRATED_TYPES.join(', ')}`, fieldTypes)
    .option('--json', 'print the report as JSON')
    .addHelpText('after', EXAMPLES)
    .action(async (source: string, target: string, { docValues, json }: Options) => {
      let report!: MigrationReport;
      await withProgress(terminal, 'Migrating', 1000, async (advance) => {
        let shown = 0;
        const onProgress = (fraction: number): void => {
          const step = Math.floor(1000 * fraction) - shown;
          if (step > 0) advance(step);
          shown += step;
        };
        report = migrateIndex(source, target, { docValues, onProgress });
      });
      if (json) terminal.json(report);
      else print(report, target, terminal);
    });
};

function print(
  { format, maxDoc, numDocs, segments, fields }: MigrationReport,
  target: string,
  terminal: Terminal,
): void {
  terminal.table(
    ['field', 'indexed in', 'tokens', 'stored', 'term vectors', 'doc values', 'added'],
    fields.map((field) => [
      field.name,
      field.indexedDocs,
      field.tokens,
      field.storedValues,
      field.termVectors,
      field.docValues,
      field.added ?? '',
    ]),
  );
  terminal.print(
    '',
    `Migrated ${plural(numDocs, 'document')} and ${maxDoc - numDocs} deleted, in ${plural(segments, 'segment')}, into ${target}.`,
    `The copy was verified against the original, whose format is ${format}.`,
  );
}
