import { once } from 'node:events';
import { Option } from 'commander';
import { type DirectoryReader, MultiBits } from '../../Lucene/index';
import { fieldsOf, findField, withReader } from '../openIndex';
import { list, wholeNumber } from '../options';
import { asObject, type StoredItem, storedValues, type VectorTerm, vectorTerms } from '../Output/documents';
import { toJson } from '../Output/Terminal';
import { type Attributes, xmlTag } from '../Output/xml';
import type { CommandDefinition } from '../run';
import { UserError } from '../UserError';

interface Options {
  format: 'jsonl' | 'xml';
  doc?: number;
  field?: string[];
  vectors: boolean;
}

interface Exported {
  doc: number;
  fields: Map<string, StoredItem[]>;
  vectors: Map<string, VectorTerm[]>;
}

const EXAMPLES = `
Examples:
  lucene-ts export idx > documents.jsonl
  lucene-ts export idx --doc 42 --format xml`;

export const define: CommandDefinition = (command, terminal) => {
  command
    .argument('<index>', "the index's folder")
    .addOption(new Option('--format <format>', 'what to write').choices(['jsonl', 'xml']).default('jsonl'))
    .addOption(new Option('--json', 'the same as --format jsonl').conflicts('format'))
    .option('--doc <number>', 'only this document', wholeNumber(0))
    .option('-f, --field <names>', 'only these fields', list)
    .option('--no-vectors', 'leave out term vectors')
    .addHelpText('after', EXAMPLES)
    .action((folder: string, options: Options) =>
      withReader(folder, async (reader) => {
        const { stdout } = terminal.streams;
        const isXml = options.format === 'xml';
        let pending = isXml ? '<?xml version="1.0" encoding="UTF-8"?>\n<index>\n' : '';
        for (const document of documents(reader, options)) {
          pending += isXml ? asXml(document) : asJsonLine(document);
          if (pending.length < 1 << 16) continue;
          if (!stdout.write(pending)) await once(stdout, 'drain');
          pending = '';
        }
        stdout.write(isXml ? `${pending}</index>\n` : pending);
      }),
    );
};

function* documents(reader: DirectoryReader, options: Options): Generator<Exported> {
  const live = MultiBits.getLiveDocs(reader);
  const only = options.doc;
  if (only !== undefined && only >= reader.maxDoc()) {
    throw new UserError(`there is no document ${only}. The index has ${reader.maxDoc()}, numbered from 0.`);
  }
  if (only !== undefined && live?.get(only) === false) throw new UserError(`document ${only} is deleted.`);
  const chosen = options.field?.map((name) => findField(fieldsOf(reader), name).name);
  const isChosen = (name: string): boolean => chosen?.includes(name) ?? true;
  const [stored, termVectors] = [reader.storedFields(), reader.termVectors()];

  for (let doc = only ?? 0; doc <= (only ?? reader.maxDoc() - 1); doc++) {
    if (live?.get(doc) === false) continue;
    const fields = new Map([...storedValues(stored.document(doc))].filter(([name]) => isChosen(name)));
    const vectors = options.vectors ? termVectors.get(doc) : null;
    const names = [...(vectors ?? [])].filter(isChosen);
    yield { doc, fields, vectors: new Map(names.map((name) => [name, vectorTerms(vectors!.terms(name)!)])) };
  }
}

function asJsonLine({ doc, fields, vectors }: Exported): string {
  return `${toJson({ doc, fields: asObject(fields), termVectors: vectors.size > 0 ? Object.fromEntries(vectors) : undefined })}\n`;
}

function asXml({ doc, fields, vectors }: Exported): string {
  const element = (tag: string, attributes: Attributes, item: StoredItem): string =>
    typeof item === 'object'
      ? xmlTag(tag, { ...attributes, type: 'base64' }, item.base64)
      : xmlTag(tag, { ...attributes, type: typeof item === 'string' ? undefined : 'number' }, String(item));
  const lines = [`  <doc id="${doc}">`];
  for (const [name, items] of fields) for (const item of items) lines.push(`    ${element('field', { name }, item)}`);
  for (const [field, terms] of vectors) {
    lines.push(`    ${xmlTag('termVector', { field })}`);
    for (const { term, frequency, positions, offsets } of terms) {
      const places = { positions: positions?.join(' '), offsets: offsets?.map((pair) => pair.join('-')).join(' ') };
      lines.push(`      ${element('term', { frequency, ...places }, term)}`);
    }
    lines.push('    </termVector>');
  }
  return `${lines.join('\n')}\n  </doc>\n`;
}
