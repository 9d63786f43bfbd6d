import { BytesRef, type DirectoryReader, IndexOptions, MultiTerms, PriorityQueue, TermsEnum } from '../../Lucene/index';
import { fieldsOf, findField, modernView, withReader } from '../openIndex';
import { wholeNumber } from '../options';
import { asText, type Binary, termOf } from '../Output/documents';
import type { CommandDefinition } from '../run';
import { FILE_FIELD, ID_FIELD } from '../Schema/Schema';
import { quote, UserError } from '../UserError';

interface TermCount {
  field: string;
  term: string | Binary;
  documents: number;
  occurrences: number;
}

/** Among equally frequent terms, the one seen first stays. */
class TopTerms extends PriorityQueue<[count: TermCount, order: number]> {
  override lessThan([a, aOrder]: [TermCount, number], [b, bOrder]: [TermCount, number]): boolean {
    return a.documents === b.documents ? aOrder > bOrder : a.documents < b.documents;
  }
}

const EXAMPLES = `
As in Lucene, the counts include deleted documents until a merge drops them.

Examples:
  lucene-ts terms idx
  lucene-ts terms idx title --prefix her --limit 50`;

export const define: CommandDefinition = (command, terminal) => {
  command
    .argument('<index>', "the index's folder")
    .argument('[fields...]', 'the fields to list (default: all but numbers)')
    .option('-n, --limit <number>', 'how many terms', wholeNumber(1), 20)
    .option('--prefix <text>', 'only terms that start so', '')
    .option('--json', 'print the terms as JSON')
    .addHelpText('after', EXAMPLES)
    .action((folder: string, names: string[], options: { limit: number; prefix: string; json?: boolean }) =>
      withReader(folder, (reader) => {
        const top = topTerms(reader, chooseFields(reader, names), options.prefix, options.limit);
        if (options.json) return terminal.json(top);
        const rows = top.map(({ field, term, documents, occurrences }) => [
          documents,
          occurrences,
          field,
          asText(term),
        ]);
        terminal.table(['documents', 'occurrences', 'field', 'term'], rows);
      }),
    );
};

function chooseFields(reader: DirectoryReader, names: string[]): string[] {
  const fields = fieldsOf(reader);
  if (names.length === 0) {
    // The terms of an old numeric field are codes, and the coarse ones would crowd out every word.
    const textual = fieldsOf(modernView(reader)).filter((field) => field.getPointDimensionCount() === 0);
    return textual.map(({ name }) => name).filter((name) => name !== FILE_FIELD && name !== ID_FIELD);
  }
  return names.map((name) => {
    const field = findField(fields, name);
    if (field.getIndexOptions() === IndexOptions.NONE)
      throw new UserError(`the field ${quote(field.name)} has no terms.`);
    return field.name;
  });
}

function topTerms(reader: DirectoryReader, fields: string[], prefix: string, limit: number): TermCount[] {
  const queue = new TopTerms(limit);
  const start = new BytesRef(prefix);
  const hasPrefix = (term: BytesRef): boolean =>
    term.length >= start.length && new BytesRef(term.bytes, term.offset, start.length).bytesEquals(start);
  let order = 0;
  for (const field of fields) {
    const terms = MultiTerms.getTerms(reader, field)?.iterator();
    if (!terms || terms.seekCeil(start) === TermsEnum.SeekStatus.END) continue;
    for (let term: BytesRef | null = terms.term(); term && hasPrefix(term); term = terms.next()) {
      const documents = terms.docFreq();
      if (queue.size() === limit && documents <= queue.top()![0].documents) continue;
      queue.insertWithOverflow([{ field, term: termOf(term), documents, occurrences: terms.totalTermFreq() }, order++]);
    }
  }
  return Array.from({ length: queue.size() }, () => queue.pop()![0]).reverse();
}
