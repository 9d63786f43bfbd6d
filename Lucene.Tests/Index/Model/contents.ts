// The contents of an index as one line of facts per live document: once worked out from entries, once read back.
import * as lucene from '../../../Lucene';
import { type Entry, payloadOf } from './Entry';

const END = lucene.DocIdSetIterator.NO_MORE_DOCS;
const lineOf = (id: string, facts: string[]) => `${id}: ${facts.sort().join(' ')}`;

export function expectedContents(entries: Iterable<Entry>): string[] {
  return Array.from(entries, (entry) => {
    const facts = [`id=${entry.id}@-1`, `group=${entry.group}@-1`, `stored:id=${entry.id}`];
    entry.words?.forEach((word, i) => facts.push(`words=${word}@${i}`));
    entry.rich?.forEach((word, i) => {
      const token = `rich=${word}@${i}[${10 * i},${10 * i + word.length}]${payloadOf(word)}`;
      facts.push(token, `vector:${token}`);
    });
    // Lengths up to 40 are their own norm.
    if (entry.words) facts.push(`norm:words=${entry.words.length}`);
    if (entry.rich) facts.push(`norm:rich=${entry.rich.length}`);
    if (entry.stored) facts.push(`stored:stored=${entry.stored.join('|')}`);
    for (const field of ['numeric', 'binary', 'sorted', 'pair', 'floats', 'bytes'] as const) {
      if (entry[field] !== undefined) facts.push(`${field}=${entry[field]}`);
    }
    if (entry.numbers) facts.push(`numbers=${entry.numbers.toSorted((a, b) => Number(a > b) - Number(a < b))}`);
    if (entry.set) facts.push(`set=${[...new Set(entry.set)].sort()}`);
    entry.longs?.forEach((value) => facts.push(`longs=${value}`));
    return lineOf(entry.id, facts);
  });
}

type Note = (doc: number, fact: string) => void;

function readTerms(field: string, terms: lucene.Terms | null, note: Note) {
  const each = terms?.iterator();
  for (let term = each?.next(); each && term; term = each.next()) {
    const text = term.utf8ToString();
    const postings = each.postings(null, lucene.PostingsEnum.ALL);
    while (postings.nextDoc() !== END) {
      for (let left = postings.freq(); left > 0; left--) {
        const position = postings.nextPosition();
        const extras = terms?.hasOffsets()
          ? `[${postings.startOffset()},${postings.endOffset()}]${postings.getPayload()?.utf8ToString() ?? ''}`
          : '';
        note(postings.docID(), `${field}=${text}@${position}${extras}`);
      }
    }
  }
}

function readColumns(leaf: lucene.LeafReader, note: Note) {
  const column = <T extends lucene.DocIdSetIterator>(name: string, values: T | null, read: (values: T) => unknown) => {
    while (values !== null && values.nextDoc() !== END) note(values.docID(), `${name}=${read(values)}`);
  };
  const several = (count: number, next: () => unknown) => Array.from({ length: count }, next);
  for (const field of ['words', 'rich']) column(`norm:${field}`, leaf.getNormValues(field), (v) => v.longValue());
  column('numeric', leaf.getNumericDocValues('numeric'), (v) => v.longValue());
  column('binary', leaf.getBinaryDocValues('binary'), (v) => v.binaryValue().utf8ToString());
  column('sorted', leaf.getSortedDocValues('sorted'), (v) => v.lookupOrd(v.ordValue()).utf8ToString());
  column('numbers', leaf.getSortedNumericDocValues('numbers'), (v) => several(v.docValueCount(), () => v.nextValue()));
  column('set', leaf.getSortedSetDocValues('set'), (v) =>
    several(v.docValueCount(), () => v.lookupOrd(v.nextOrd()).utf8ToString()),
  );
  column('floats', leaf.getFloatVectorValues('floats'), (v) => v.vectorValue().join());
  column('bytes', leaf.getByteVectorValues('bytes'), (v) => v.vectorValue().join());
  const points = (field: string, decode: (packed: Uint8Array) => unknown) =>
    leaf.getPointValues(field)?.intersect({
      compare: () => lucene.PointValues.Relation.CELL_CROSSES_QUERY,
      visit: (doc, packed) => note(doc, `${field}=${decode(packed as Uint8Array)}`),
    });
  points('longs', (packed) => lucene.LongPoint.decodeDimension(packed, 0));
  points('pair', (packed) => [0, 4].map((at) => lucene.IntPoint.decodeDimension(packed, at)));
}

function readLeaf(leaf: lucene.LeafReader): string[] {
  const facts: string[][] = Array.from({ length: leaf.maxDoc() }, () => []);
  const note: Note = (doc, fact) => facts[doc].push(fact);
  for (const field of ['id', 'group', 'words', 'rich']) readTerms(field, leaf.terms(field), note);
  readColumns(leaf, note);
  return facts.flatMap((known, doc) => {
    if (leaf.getLiveDocs()?.get(doc) === false) return [];
    const document = leaf.storedFields().document(doc);
    for (const name of new Set(document.getFields().map((field) => field.name()))) {
      const values = document.getFields(name).map((field) => {
        const bytes = field.binaryValue();
        return (
          bytes?.bytes.subarray(bytes.offset, bytes.offset + bytes.length).join() ??
          field.numericValue() ??
          field.stringValue()
        );
      });
      known.push(`stored:${name}=${values.join('|')}`);
    }
    readTerms('vector:rich', leaf.termVectors().get(doc, 'rich'), (_, fact) => known.push(fact));
    return lineOf(document.get('id') as string, known);
  });
}

/** In document order. */
export function readContents(reader: lucene.IndexReader): string[] {
  return reader.leaves().flatMap((leaf) => readLeaf(leaf.reader()));
}

export function committedContents(directory: lucene.Directory): string[] {
  const reader = lucene.DirectoryReader.open(directory);
  try {
    return readContents(reader);
  } finally {
    reader.close();
  }
}
