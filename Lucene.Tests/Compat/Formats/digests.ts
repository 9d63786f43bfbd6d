// Hashes all that a reader holds, in the lines that the expected files were made from (see oracle/Digests.java).
import { createHash } from 'node:crypto';
import {
  DocValues,
  DocValuesType,
  FieldInfos,
  MultiBits,
  MultiTerms,
  PostingsEnum,
  StoredFieldVisitor,
} from '../../../Lucene/index';

const END = PostingsEnum.NO_MORE_DOCS;
const PARTS = ['postings', 'occurrences', 'storedFields', 'termVectors', 'vectorPayloads', 'docValues', 'norms'];

export function hex(value) {
  if (value === null) return '';
  const bytes = value.bytes ? value.bytes.subarray(value.offset, value.offset + value.length) : value;
  return Buffer.from(bytes).toString('hex');
}

const compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const listed = (items) => items.join(',') || '-';

function bitsOf(size, write, value) {
  const bytes = Buffer.alloc(size);
  bytes[write](value);
  return hex(bytes);
}

class StoredLine extends StoredFieldVisitor {
  values = [];
  needsField = () => StoredFieldVisitor.Status.YES;
  add = (info, value) => void this.values.push([hex(info.name), value]);
  stringField = (info, value) => this.add(info, `s${hex(value)}`);
  binaryField = (info, value) => this.add(info, `b${hex(value)}`);
  intField = (info, value) => this.add(info, `i${value}`);
  longField = (info, value) => this.add(info, `l${value}`);
  floatField = (info, value) => this.add(info, `f${bitsOf(4, 'writeFloatBE', value)}`);
  doubleField = (info, value) => this.add(info, `d${bitsOf(8, 'writeDoubleBE', value)}`);
}

function postings(reader, info, isLive, line) {
  const terms = MultiTerms.getTerms(reader, info.name)?.iterator();
  const [name, hasFreqs, hasPositions] = [hex(info.name), info.hasFreqs(), info.hasPositions()];
  for (let docs = null; terms?.next();) {
    const head = `${name} ${hex(terms.term())}`;
    let text = `${head} ${terms.docFreq()}`;
    docs = terms.postings(docs, PostingsEnum.ALL);
    for (let doc = docs.nextDoc(); doc !== END; doc = docs.nextDoc()) {
      if (!isLive(doc)) continue;
      text += hasFreqs ? ` ${doc}:${docs.freq()}` : ` ${doc}`;
      for (let i = 0; hasPositions && i < docs.freq(); i++) {
        text += `${i === 0 ? ':' : ','}${docs.nextPosition()}`;
        const extras = `${docs.startOffset()} ${docs.endOffset()} ${hex(docs.getPayload())}`;
        if (extras !== '-1 -1 ') line('occurrences', `${head} ${doc} ${i} ${extras}`);
      }
    }
    line('postings', text);
  }
}

function docValues(context, field, isLive, line) {
  const leaf = context.reader();
  const type = leaf.getFieldInfos().fieldInfo(field)?.getDocValuesType() ?? DocValuesType.NONE;
  if (type === DocValuesType.NONE) return;
  const [open, read] =
    type === DocValuesType.BINARY
      ? [DocValues.getBinary, (column) => [hex(column.binaryValue())]]
      : /NUMERIC/.test(type.name())
        ? [DocValues.getSortedNumeric, (column) => times(column.docValueCount(), () => column.nextValue())]
        : [DocValues.getSortedSet, (set) => times(set.docValueCount(), () => hex(set.lookupOrd(set.nextOrd())))];
  const column = open(leaf, field);
  for (let doc = column.nextDoc(); doc !== END; doc = column.nextDoc()) {
    if (isLive(context.docBase + doc)) line('docValues', `${hex(field)} ${context.docBase + doc} ${read(column)}`);
  }
}

function termVectors(vectors, doc, line) {
  for (const field of [...(vectors ?? [])].sort((a, b) => compare(hex(a), hex(b)))) {
    for (const terms = vectors.terms(field).iterator(); terms.next();) {
      const head = `${doc} ${hex(field)} ${hex(terms.term())}`;
      const [at, positions, offsets] = [terms.postings(null, PostingsEnum.ALL), [], []];
      const hasAny = vectors.terms(field).hasPositions() || vectors.terms(field).hasOffsets();
      at.nextDoc();
      for (let i = 0; hasAny && i < at.freq(); i++) {
        const position = at.nextPosition();
        if (vectors.terms(field).hasPositions()) positions.push(position);
        if (at.startOffset() >= 0) offsets.push(`${at.startOffset()}-${at.endOffset()}`);
        if (at.getPayload()) line('vectorPayloads', `${head} ${i} ${hex(at.getPayload())}`);
      }
      line('termVectors', `${head} ${at.freq()} ${listed(positions)} ${listed(offsets)}`);
    }
  }
}

/** `original` is the old index that `reader` is, or was migrated from: it has the names of segments and of columns. */
export function digestsOf(reader, original = reader) {
  const hashes = Object.fromEntries(PARTS.map((part) => [part, createHash('sha256')]));
  const line = (part, text) => hashes[part].update(`${text}\n`);
  const live = MultiBits.getLiveDocs(reader);
  const isLive = (doc) => live?.get(doc) ?? true;
  const originals = FieldInfos.getMergedFieldInfos(original);
  for (const info of [...FieldInfos.getMergedFieldInfos(reader)].sort((a, b) => compare(hex(a.name), hex(b.name)))) {
    postings(reader, info, isLive, line);
    reader.leaves().forEach((context, i) => {
      const norms = context.reader().getNormValues(info.name)?.norms;
      if (norms)
        line(
          'norms',
          `${hex(info.name)} ${original.leaves()[i].reader().getSegmentName()} ${norms.wide?.join() ?? hex(norms.bytes)}`,
        );
      if (originals.fieldInfo(info.name).getDocValuesType() !== DocValuesType.NONE)
        docValues(context, info.name, isLive, line);
    });
  }
  const [stored, vectors] = [reader.storedFields(), reader.termVectors()];
  for (let doc = 0; doc < reader.maxDoc(); doc++) {
    if (!isLive(doc)) continue;
    const visitor = new StoredLine();
    stored.document(doc, visitor);
    const values = visitor.values.sort(([a], [b]) => compare(a, b)).map((pair) => pair.join('='));
    line('storedFields', [doc, ...values].join(' '));
    termVectors(vectors.get(doc), doc, line);
  }
  return Object.fromEntries(PARTS.map((part) => [part, hashes[part].digest('hex')]));
}
