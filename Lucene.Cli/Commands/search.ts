import {
  type Analyzer,
  type DirectoryReader,
  type FieldInfo,
  IndexSearcher,
  MatchNoDocsQuery,
  type Query,
  QueryParser,
} from '../../Lucene/index';
import { fieldsOf, findField, modernView, withReader } from '../openIndex';
import { analyzerOption, list, typeOption, wholeNumber } from '../options';
import { asObject, asText, type StoredItem, storedValues } from '../Output/documents';
import { beginning, Snippets } from '../Output/Snippets';
import { plural, type Terminal } from '../Output/Terminal';
import type { CommandDefinition } from '../run';
import { type AnalyzerName, ANALYZERS } from '../Schema/analyzers';
import { type FieldKind, Schema } from '../Schema/Schema';
import { sortOrder } from '../Schema/sortOrder';
import { TypedQueryParser } from '../Schema/TypedQueryParser';
import { UserError } from '../UserError';

interface Options {
  field?: string[];
  all?: boolean;
  sort?: string[];
  limit: number;
  page: number;
  show?: string[];
  explain?: boolean;
  analyzer?: AnalyzerName;
  type?: Map<string, FieldKind>;
  json?: boolean;
}

interface Hit {
  rank: number;
  doc: number;
  score: number;
  fields: Map<string, StoredItem[]>;
  explanation?: string;
}

const EXAMPLES = `
The query is in Lucene's syntax. Put -- before one that starts with a minus.

Examples:
  lucene-ts search idx 'heron* -egret'
  lucene-ts search idx 'title:"grey heron"~2 AND seen:[2024-03 TO 2024-06]'
  lucene-ts search idx '*:*' --sort wingspan:desc --limit 5 --page 2 --json`;

export const define: CommandDefinition = (command, terminal) => {
  command
    .argument('<index>', "the index's folder")
    .argument('<query...>', 'what to find')
    .option('-f, --field <names>', 'where words without a field are sought (default: all text fields)', list)
    .option('--all', 'require all words, not just one')
    .option('-s, --sort <field[:desc]>', 'sort by fields, not by score', list)
    .option('-n, --limit <number>', 'hits on a page', wholeNumber(1), 10)
    .option('-p, --page <number>', 'the page to show', wholeNumber(1), 1)
    .option('--show <names>', 'the stored fields to show', list)
    .option('--explain', 'show how each score came about')
    .addOption(analyzerOption('for the query (default: the one that "lucene-ts index" used, or standard)'))
    .addOption(typeOption("a field's type, for an index that a program wrote"))
    .option('--json', 'print the result as JSON')
    .addHelpText('after', EXAMPLES)
    .action((folder: string, words: string[], options: Options) =>
      withReader(folder, (reader) => search(reader, words.join(' ').normalize('NFC'), options, terminal)),
    );
};

function search(reader: DirectoryReader, text: string, options: Options, terminal: Terminal): void {
  const view = modernView(reader);
  const fields = fieldsOf(view);
  const schema = new Schema(reader.getIndexCommit().getUserData());
  for (const [name, kind] of options.type ?? []) schema.kinds.set(findField(fields, name).name, kind);
  const shown = options.show?.map((name) => findField(fields, name).name);
  const analyzer = ANALYZERS[options.analyzer ?? schema.analyzer ?? 'standard']();
  const query = parse(text, fields, schema, analyzer, options);
  const snippets = new Snippets(query, analyzer);
  const texts = new Set(fields.filter((field) => schema.kindOf(field) === 'text').map(({ name }) => name));

  const searcher = new IndexSearcher(view);
  const total = searcher.count(query);
  const skipped = (options.page - 1) * options.limit;
  const wanted = Math.max(1, Math.min(total, skipped + options.limit));
  const top = options.sort
    ? searcher.search(query, wanted, sortOrder(options.sort, fields, schema), true)
    : searcher.search(query, wanted);
  const stored = searcher.storedFields();
  const hits = top.scoreDocs.slice(skipped).map(({ doc, score }, i): Hit => {
    const values = [...storedValues(stored.document(doc))].filter(([name]) => shown?.includes(name) ?? true);
    const explanation = options.explain ? searcher.explain(query, doc).toString().trimEnd() : undefined;
    return { rank: skipped + i + 1, doc, score, fields: new Map(values), explanation };
  });

  if (options.json) {
    const highlightsOf = (hit: Hit): Record<string, string> =>
      Object.fromEntries(
        [...hit.fields].flatMap(([name, values]) => {
          const html = texts.has(name) ? snippets.html(name, joined(values)) : null;
          return html === null ? [] : [[name, html]];
        }),
      );
    return terminal.json({
      query: query.toString(),
      totalHits: total,
      hits: hits.map((hit) => ({ ...hit, fields: asObject(hit.fields), highlights: highlightsOf(hit) })),
    });
  }
  const range =
    hits.length > 0 ? `, showing ${skipped + 1} to ${skipped + hits.length}` : `, none on page ${options.page}`;
  terminal.print(`${plural(total, 'hit')}${hits.length < total ? range : ''}`);
  const show = (name: string, value: string): string =>
    texts.has(name) ? snippets.plain(name, value) : beginning(value);
  for (const hit of hits) terminal.print('', ...describe(hit, show));
}

function parse(text: string, fields: FieldInfo[], schema: Schema, analyzer: Analyzer, options: Options): Query {
  if (!text.trim()) throw new UserError("the query is empty. To list all documents, search for '*:*'.");
  if (fields.length === 0) return new MatchNoDocsQuery();
  const ofKind = (kind: FieldKind): FieldInfo[] => fields.filter((field) => schema.kindOf(field) === kind);
  const defaults =
    options.field?.map((name) => findField(fields, name)) ?? ofKind(ofKind('text').length > 0 ? 'text' : 'keyword');
  const parser = new TypedQueryParser(
    defaults.map(({ name }) => name),
    analyzer,
    fields,
    schema,
  );
  if (options.all) parser.setDefaultOperator(QueryParser.Operator.AND);
  try {
    return parser.parse(text);
  } catch (error) {
    if ((error as Error).name !== 'ParseException') throw error;
    const [cause] = (error as Error).message.split(/\s*Was expecting/);
    throw new UserError(
      `${cause}\nClose every quote and bracket, or put \\ before any of + - ! ( ) : ^ [ ] " { } ~ * ? /`,
    );
  }
}

function joined(values: StoredItem[]): string {
  return values.map(asText).join(', ');
}

/** A file shows its path and its best snippet; any other document its stored fields. */
function describe(
  { rank, doc, score, fields, explanation }: Hit,
  show: (field: string, text: string) => string,
): string[] {
  const textOf = (name: string): string => joined(fields.get(name)!);
  const isFile = fields.has('path') && fields.has('body') && fields.size === 2;
  const details = isFile
    ? [show('body', textOf('body'))]
    : Array.from(fields.keys(), (name) => `${name}: ${show(name, textOf(name))}`);
  const heading = `${rank}. ${isFile ? textOf('path') : `document ${doc}`}  (score ${score.toFixed(4)})`;
  return [heading, ...[...details, ...(explanation?.split('\n') ?? [])].map((line) => `   ${line}`)];
}
