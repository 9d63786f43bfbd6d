import { InvalidArgumentError, Option } from 'commander';
import { Ingestion, type IngestionOptions } from '../Ingestion';
import { findSources } from '../Input/findSources';
import { type Format, FORMATS } from '../Input/Row';
import { analyzerOption, list, typeOption, wholeNumber } from '../options';
import { plural } from '../Output/Terminal';
import type { CommandDefinition } from '../run';

const FIELDS_SHOWN = 20;

const EXAMPLES = `
Running it again replaces the documents of each file. After an error, the index is as it was.

Examples:
  lucene-ts index idx notes/ README.md
  lucene-ts index idx orders.csv --date-order dmy --type zip:keyword
  lucene-ts index idx monday.jsonl tuesday.jsonl --id sku --analyzer english`;

export const define: CommandDefinition = (command, terminal) => {
  command
    .argument('<index>', "the index's folder, created if need be")
    .argument('<files...>', 'files, or folders to walk')
    .addOption(analyzerOption('for text fields, in a new index (default: standard)'))
    .addOption(typeOption("a field's type, in place of the detected one"))
    .option('--id <field>', 'a row replaces any other with the same value of this field')
    .addOption(new Option('--format <format>', "in place of what the files' extensions say").choices(FORMATS))
    .option('--encoding <name>', 'of files that are not Unicode, such as windows-1251')
    .option('--delimiter <character>', 'of CSV files, in place of the detected one; "tab" for a tab', delimiter)
    .option('--header-line <number>', "the line that has a table's column names", wholeNumber(1))
    .option('--columns <names>', 'column names, between commas, for tables without a header', list)
    .addOption(new Option('--decimal <mark>', 'the decimal mark in tables').choices(['point', 'comma']))
    .addOption(new Option('--date-order <order>', 'how to read 01/02/2024').choices(['dmy', 'mdy']))
    .option('--records <key>', 'the top-level JSON key whose array holds the documents')
    .option('--threads <number>', 'that index a large input (default: one for each core)', wholeNumber(1))
    .option('--json', 'print the summary as JSON')
    .addHelpText('after', EXAMPLES)
    .action(
      async (folder: string, paths: string[], options: IngestionOptions & { format?: Format; json?: boolean }) => {
        const found = findSources(paths, options.format);
        const ingestion = new Ingestion(folder, found, options, terminal);
        await ingestion.run();

        const { added, total, schema, warnings } = ingestion;
        const [files, skipped] = [found.sources.length, found.skipped];
        for (const warning of warnings) terminal.note(`warning: ${warning}`);
        if (options.json) {
          return terminal.json({
            files,
            skipped,
            indexed: added,
            documents: total,
            fields: Object.fromEntries(schema.kinds),
            warnings: [...warnings],
          });
        }
        terminal.print(
          `Indexed ${plural(added, 'document')} from ${plural(files, 'file')}. The index has ${plural(total, 'document')}.`,
        );
        const fields = Array.from(schema.kinds, ([name, kind]) => `${name} (${kind})`);
        const more = fields.length > FIELDS_SHOWN ? ` and ${fields.length - FIELDS_SHOWN} more` : '';
        if (fields.length > 0) terminal.print(`Fields: ${fields.slice(0, FIELDS_SHOWN).join(', ')}${more}`);
        if (skipped > 0)
          terminal.print(`Skipped ${plural(skipped, 'file')} of other kinds. Name such a file to index it as text.`);
      },
    );
};

function delimiter(text: string): string {
  if (text === 'tab' || text === '\\t') return '\t';
  if (/^[^"\r\n]$/.test(text)) return text;
  throw new InvalidArgumentError('Give one character, or "tab".');
}
