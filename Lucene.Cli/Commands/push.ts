import { createHash } from 'node:crypto';
import { type BytesRef, type DirectoryReader, MultiReader, type PointValues } from '../../Lucene/index';
import { type PushOptions, pushIndex, type PushReport } from '../../Lucene/Remote/Push/pushIndex';
import { CLIENT_MISSING, parseAddress } from '../../Lucene/Remote/Transport/target';
import { NUMBER_TYPE } from '../../Lucene.Compat/Common/NumberAttributes';
import { ModernLeaf } from '../../Lucene.Compat/Formats/Migration/ModernLeaf';
import { planAdditions } from '../../Lucene.Compat/Formats/Migration/planAdditions';
import { trieShift } from '../../Lucene.Compat/Formats/Migration/trieFields';
import { fieldsOf, findField, isOld, withReader } from '../openIndex';
import { typeOption, wholeNumber } from '../options';
import { withProgress } from '../Output/Progress';
import { plural, type Terminal } from '../Output/Terminal';
import type { CommandDefinition } from '../run';
import { FIELD_KINDS, type FieldKind, Schema } from '../Schema/Schema';
import { ExitCode, UserError } from '../UserError';

interface Options {
  shards?: number;
  replicas?: number;
  id?: string;
  type?: Map<string, FieldKind>;
  retries?: number;
  json?: boolean;
}

const REFUSALS_SHOWN = 20;

const EXAMPLES = `
The user and password come from OPENSEARCH_USERNAME and OPENSEARCH_PASSWORD, or from the URL. For a private
certificate authority, set NODE_EXTRA_CA_CERTS. A push that was cut short is completed by running it again.
The exit code is 1 if the cluster refused a document.

Examples:
  lucene-ts push idx https://search.example:9200/birds --shards 3
  lucene-ts push old-index https://search.example:9200/shop --id sku --type price:double`;

export const define: CommandDefinition = (command, terminal) => {
  command
    .argument('<index>', "the index's folder, in the format of lucene-ts or of an old Lucene")
    .argument('<url>', 'the cluster, and the name of a new index in it: https://host:9200/name')
    .option('--shards <n>', 'the number of primary shards', wholeNumber(1))
    .option('--replicas <n>', 'the number of further copies of each shard', wholeNumber(0))
    .option('--id <field>', "a field with one unique term, to be each document's _id")
    .addOption(typeOption('the type of a field, where the index does not tell'))
    .option(
      '--retries <n>',
      'how often to repeat a request while the cluster is busy or away (default: 14)',
      wholeNumber(0),
    )
    .option('--json', 'print the report as JSON')
    .addHelpText('after', EXAMPLES)
    .action(async (folder: string, url: string, options: Options) => {
      // A URL in the folder's place would be quoted, password and all, in the next error.
      if (folder.includes('://')) throw new UserError("give the index's folder first, and then the URL");
      parseAddress(url);
      const report = await withReader(folder, (reader) => push(reader, url, options, terminal)).catch(
        (error: Error) => {
          throw error.message === CLIENT_MISSING ? new UserError(CLIENT_MISSING) : error;
        },
      );
      if (report.refused.length > 0) terminal.exitCode = ExitCode.PROBLEMS_FOUND;
      if (options.json) terminal.json(report);
      else print(report, terminal);
    });
};

/** A segment with points for the numbers that the old APIs indexed only as terms, beside those that it has. */
class LeafWithPoints extends ModernLeaf {
  override getPointValues(field: string): PointValues | null {
    return super.getPointValues(field) ?? this.in.getPointValues(field);
  }
}

async function push(original: DirectoryReader, url: string, options: Options, terminal: Terminal): Promise<PushReport> {
  const fields = fieldsOf(original);
  const given = new Map(Array.from(options.type ?? [], ([name, kind]) => [findField(fields, name).name, kind]));
  const hasNumbers = (name: string): boolean => {
    const field = findField(fields, name);
    return field.getPointDimensionCount() > 0 || field.getDocValuesType().name().endsWith('NUMERIC');
  };
  const toParse = [...given].flatMap(([name, kind]) =>
    kind === 'text' || kind === 'keyword' || hasNumbers(name) ? [] : [[name, kind] as const],
  );
  const additions = planAdditions(original, new Map(toParse));
  const tries = new Map(
    [...additions.values()].filter(({ source }) => source === 'numeric terms').map((each) => [each.field, each]),
  );
  for (const field of fields) if (field.getPointDimensionCount() > 0) additions.delete(field.name);
  const reader = new MultiReader(original.leaves().map((leaf) => new LeafWithPoints(leaf, additions)));

  const commit = original.getIndexCommit();
  const types = new Map(new Schema(commit.getUserData()).kinds);
  for (const field of fieldsOf(reader)) {
    const kind = FIELD_KINDS.find((each) => each === field.getAttribute(NUMBER_TYPE));
    if (kind) types.set(field.name, kind);
  }
  const { OPENSEARCH_USERNAME: username, OPENSEARCH_PASSWORD: password = '' } = process.env;
  const directory = original.directory();
  const files = [...commit.getFileNames()].sort().map((name) => [name, directory.fileLength(name)]);
  const settings: PushOptions = {
    source: createHash('sha256')
      .update(JSON.stringify([String(original.getVersion()), files, [...given]]))
      .digest('hex'),
    types: new Map([...types, ...given]),
    idField: options.id === undefined ? undefined : findField(fields, options.id).name,
    shards: options.shards,
    replicas: options.replicas,
    maxRetries: options.retries,
    auth: username ? { username, password } : undefined,
    hasClassicNorms: isOld(original),
    // The coarse terms of an old numeric field only speed up ranges, which its points now do.
    skipsTerm: (field: string, term: BytesRef) =>
      tries.has(field) && trieShift(term, tries.get(field)!.numbers!.width) > 0,
  };
  let report!: PushReport;
  await withProgress(terminal, 'Pushing', 2 * reader.numDocs(), async (advance) => {
    report = await pushIndex(reader, url, { ...settings, onDocument: () => advance(1) });
  });
  return report;
}

function print({ target, documents, acknowledged, fields, refused }: PushReport, terminal: Terminal): void {
  terminal.table(
    ['Field', 'In the cluster', 'From'],
    fields.map(({ name, mapping, notes }) => [name, Object.values(mapping).join(', ') || 'nothing', notes.join('; ')]),
  );
  for (const { name, notCarried } of fields) {
    if (notCarried.length > 0) terminal.print(`Not carried, of ${name}: ${notCarried.join('; ')}.`);
  }
  for (const { id, reason } of refused.slice(0, REFUSALS_SHOWN)) terminal.print(`REFUSED: document ${id}: ${reason}`);
  if (refused.length > REFUSALS_SHOWN)
    terminal.print(`${refused.length - REFUSALS_SHOWN} more were refused; --json lists all.`);
  terminal.print(`Pushed ${acknowledged} of ${plural(documents, 'document')} to ${target}.`);
}
