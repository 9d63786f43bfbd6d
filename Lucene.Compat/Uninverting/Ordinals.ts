import { DocValues } from '../../Lucene/Codecs/Api/DocValues/DocValues';
import { DocValuesType } from '../../Lucene/Documents/DocValuesType';
import type { LeafReader } from '../../Lucene/Index/LeafReader';
import { grow } from '../../Lucene/Util/Arrays';
import { BytesRef } from '../../Lucene/Util/BytesRef';
import { NO_MORE_DOCS } from '../../Lucene/Util/DocIdSetIterator';
import { compareStrings } from '../../Lucene/Util/Objects';
import { decodeUtf8 } from '../../Lucene/Util/Utf8';
import { TermDocuments } from './Postings';

/** One term per document, as its rank among the terms of the field. */
export interface Ordinals<T> {
  /** For each document, 0 if it has no term, else the place of its last term in `lookup`. */
  readonly order: Int32Array;
  /** Null, and then all terms in order. */
  readonly lookup: (T | null)[];
}

function docValuesType(leaf: LeafReader, field: string): DocValuesType | undefined {
  return leaf.getFieldInfos().fieldInfo(field)?.getDocValuesType();
}

function hasSortedDocValues(leaf: LeafReader, field: string): boolean {
  const type = docValuesType(leaf, field);
  return type === DocValuesType.SORTED || type === DocValuesType.SORTED_SET;
}

/** Gives each document the greatest `rank` among its ordinals. */
function readRanks(leaf: LeafReader, field: string, order: Int32Array, rank: (ord: number) => number): void {
  const column = DocValues.getSortedSet(leaf, field);
  for (let doc = column.nextDoc(); doc !== NO_MORE_DOCS; doc = column.nextDoc()) {
    let greatest = 0;
    for (let count = column.docValueCount(); count > 0; count--) greatest = Math.max(greatest, rank(column.nextOrd()));
    order[doc] = greatest;
  }
}

/**
 * Shows `visit` the terms of a field in byte order, from sorted doc values or else from postings, and gives each
 * document in `order` the rank of its last term, from 1.
 */
export function rankTerms(leaf: LeafReader, field: string, order: Int32Array, visit: (term: BytesRef) => void): void {
  if (hasSortedDocValues(leaf, field)) {
    const terms = DocValues.getSortedSet(leaf, field).termsEnum();
    for (let term = terms.next(); term !== null; term = terms.next()) visit(term);
    return readRanks(leaf, field, order, (ord) => ord + 1);
  }
  const terms = leaf.terms(field)?.iterator();
  if (terms === undefined) return;
  const documents = new TermDocuments(terms);
  for (let term = terms.next(), rank = 1; term !== null; term = terms.next()) {
    visit(term);
    documents.assign(order, rank++);
  }
}

function sortedUnique(texts: readonly (string | null)[]): (string | null)[] {
  const sorted = (texts.filter((text) => text !== null) as string[]).sort(compareStrings);
  const lookup: (string | null)[] = [null];
  for (const text of sorted) if (text !== lookup[lookup.length - 1]) lookup.push(text);
  return lookup;
}

/** Ranks the text of each document. */
function rankTexts(texts: readonly (string | null)[]): Ordinals<string> {
  const lookup = sortedUnique(texts);
  const ranks = new Map(lookup.map((text, rank) => [text, rank]));
  return { order: Int32Array.from(texts, (text) => ranks.get(text) as number), lookup };
}

function readBinaryTexts(leaf: LeafReader, field: string): (string | null)[] {
  const texts = new Array<string | null>(leaf.maxDoc()).fill(null);
  const column = DocValues.getBinary(leaf, field);
  for (let doc = column.nextDoc(); doc !== NO_MORE_DOCS; doc = column.nextDoc())
    texts[doc] = column.binaryValue().utf8ToString();
  return texts;
}

/** Terms are decoded together, at most this many bytes at a time: for ASCII, slicing one string is much the quickest. */
const DECODE_BYTES = 1 << 16;

function readTexts(leaf: LeafReader, field: string): Ordinals<string> & { isAscii: boolean } {
  const order = new Int32Array(leaf.maxDoc());
  const lookup: (string | null)[] = [null];
  let pending = new Uint8Array(DECODE_BYTES);
  let ends = new Int32Array(1024);
  let [size, count, allBits] = [0, 0, 0];
  const decodePending = (): void => {
    const ascii = allBits < 0x80 ? decodeUtf8(pending, 0, size) : null;
    for (let i = 0, start = 0; i < count; start = ends[i++]) {
      lookup.push(ascii === null ? decodeUtf8(pending, start, ends[i]) : ascii.slice(start, ends[i]));
    }
    size = count = 0;
  };
  rankTerms(leaf, field, order, ({ bytes, offset, length }) => {
    if (size + length > pending.length) decodePending();
    const target = (pending = grow(pending, length));
    let bits = allBits;
    for (let i = 0; i < length; i++) bits |= target[size + i] = bytes[offset + i];
    allBits = bits;
    (ends = grow(ends, count + 1))[count++] = size += length;
  });
  decodePending();
  return { order, lookup, isAscii: allBits < 0x80 };
}

/** The terms of a field as text in UTF-16 order, as Lucene up to 3.6 sorts them. */
export function readTextOrdinals(leaf: LeafReader, field: string): Ordinals<string> {
  if (docValuesType(leaf, field) === DocValuesType.BINARY) return rankTexts(readBinaryTexts(leaf, field));
  const byBytes = readTexts(leaf, field);
  if (byBytes.isAscii || byBytes.lookup.every((text, i, all) => i < 2 || (all[i - 1] as string) < (text as string)))
    return byBytes;

  // Which term of a document is its last depends on the order too, so the documents are read again.
  const lookup = sortedUnique(byBytes.lookup);
  const ranks = new Map(lookup.map((text, rank) => [text, rank]));
  const rankOf = (place: number): number => ranks.get(byBytes.lookup[place]) as number;
  const order = byBytes.order.map(rankOf);
  const terms = leaf.terms(field)?.iterator();
  if (hasSortedDocValues(leaf, field)) {
    readRanks(leaf, field, order, (ord) => rankOf(ord + 1));
  } else if (terms !== undefined) {
    const documents = new TermDocuments(terms);
    lookup.forEach(
      (text, rank) => text !== null && terms.seekExact(new BytesRef(text)) && documents.assign(order, rank),
    );
  }
  return { order, lookup };
}

/** The ordinals of several segments as those of one, with their documents end to end. */
export function joinTextOrdinals(parts: readonly Ordinals<string>[], maxDoc: number): Ordinals<string> {
  const lookup = sortedUnique(parts.flatMap((part) => part.lookup));
  const order = new Int32Array(maxDoc);
  let doc = 0;
  for (const part of parts) {
    const ranks = new Int32Array(part.lookup.length);
    for (let place = 1, rank = 1; place < ranks.length; place++) {
      while (lookup[rank] !== part.lookup[place]) rank++;
      ranks[place] = rank;
    }
    for (let i = 0; i < part.order.length; i++) order[doc++] = ranks[part.order[i]];
  }
  return { order, lookup };
}
