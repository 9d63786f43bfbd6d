import { isUtf8 } from 'node:buffer';
import { type BytesRef, type Document, PostingsEnum, type Terms } from '../../Lucene/index';

/** Bytes that are not text. */
export interface Binary {
  base64: string;
}

export type StoredItem = string | number | bigint | Binary;

export interface VectorTerm {
  term: string | Binary;
  frequency: number;
  positions?: number[];
  offsets?: [start: number, end: number][];
}

export function storedValues(document: Document): Map<string, StoredItem[]> {
  const values = new Map<string, StoredItem[]>();
  for (const field of document.getFields()) {
    if (!values.has(field.name())) values.set(field.name(), []);
    const value = field.numericValue() ??
      field.stringValue() ?? { base64: bufferOf(field.binaryValue()!).toString('base64') };
    values.get(field.name())!.push(value);
  }
  return values;
}

/** A field with several values becomes an array. */
export function asObject(values: Map<string, StoredItem[]>): object {
  return Object.fromEntries(Array.from(values, ([name, items]) => [name, items.length === 1 ? items[0] : items]));
}

export function asText(item: StoredItem): string {
  return typeof item === 'object' ? `base64:${item.base64}` : String(item);
}

export function termOf(bytes: BytesRef): string | Binary {
  const buffer = bufferOf(bytes);
  return isUtf8(buffer) ? buffer.toString() : { base64: buffer.toString('base64') };
}

export function vectorTerms(vector: Terms): VectorTerm[] {
  const result: VectorTerm[] = [];
  const terms = vector.iterator();
  for (let bytes = terms.next(); bytes; bytes = terms.next()) {
    const entry: VectorTerm = { term: termOf(bytes), frequency: terms.totalTermFreq() };
    result.push(entry);
    if (!vector.hasPositions() && !vector.hasOffsets()) continue;
    const postings = terms.postings(null, PostingsEnum.ALL);
    postings.nextDoc();
    for (let left = postings.freq(); left > 0; left--) {
      const position = postings.nextPosition();
      if (vector.hasPositions()) (entry.positions ??= []).push(position);
      if (vector.hasOffsets()) (entry.offsets ??= []).push([postings.startOffset(), postings.endOffset()]);
    }
  }
  return result;
}

function bufferOf({ bytes, offset, length }: BytesRef): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset + offset, length);
}
