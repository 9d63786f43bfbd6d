import type { FieldInfo } from '../../../Lucene/Codecs/Api/FieldInfo';
import type { VectorTerms } from '../../../Lucene/Codecs/TermVectors/VectorTerms';
import { StoredFieldVisitor } from '../../../Lucene/Documents/StoredFieldVisitor';
import type { LeafReader } from '../../../Lucene/Index/LeafReader';
import { compareBytes } from '../../../Lucene/Util/Arrays';
import { IOException } from '../../../Lucene/Util/Exceptions';
import { encodeUtf8 } from '../../../Lucene/Util/Utf8';
import type { MigratedField } from '../../Common/migrateIndex';
import { countEqualDocValues, sameNorms, samePoints } from './compareColumns';
import { sameTerms } from './compareTerms';

type Tally = { -readonly [K in Exclude<keyof MigratedField, 'added'>]: MigratedField[K] };
type Value = Uint8Array | string | number | bigint;

/** Lists the name, type and flags, and value of all that a document stores. */
class StoredList extends StoredFieldVisitor {
  readonly items: Value[] = [];

  needsField(): StoredFieldVisitor.Status {
    return StoredFieldVisitor.Status.YES;
  }

  private add(info: FieldInfo, type: number, value: Value): void {
    this.items.push(info.name, 8 * this.storedFlags + type, value);
  }

  override binaryField(info: FieldInfo, value: Uint8Array): void {
    this.add(info, 0, value);
  }

  override stringField(info: FieldInfo, value: string): void {
    this.add(info, 1, value);
  }

  override intField(info: FieldInfo, value: number): void {
    this.add(info, 2, value);
  }

  override longField(info: FieldInfo, value: bigint): void {
    this.add(info, 3, value);
  }

  override floatField(info: FieldInfo, value: number): void {
    this.add(info, 4, value);
  }

  override doubleField(info: FieldInfo, value: number): void {
    this.add(info, 5, value);
  }
}

function sameValue(a: Value, b: Value): boolean {
  if (Object.is(a, b)) return true;
  // Before Lucene 2.4 a string could hold half a surrogate pair, which UTF-8 turns into U+FFFD.
  if (typeof a === 'string' && typeof b === 'string') return sameValue(encodeUtf8(a), encodeUtf8(b));
  return typeof a === 'object' && typeof b === 'object' && compareBytes(a, 0, a.length, b, 0, b.length) === 0;
}

/** Compares all that copied segments hold with their originals, and counts it. */
export class Verifier {
  readonly tallies = new Map<string, Tally>();

  private tally(name: string): Tally {
    let tally = this.tallies.get(name);
    if (tally === undefined) {
      tally = { name, indexedDocs: 0, tokens: 0, storedValues: 0, termVectors: 0, docValues: 0 };
      this.tallies.set(name, tally);
    }
    return tally;
  }

  verify(segment: string, original: LeafReader, copy: LeafReader): void {
    const difference = this.firstDifference(original, copy);
    if (difference === null) return;
    throw new IOException(
      `the copy of segment ${segment} differs from the original in ${difference}, so nothing was migrated; ` +
        "if Lucene's CheckIndex finds the old index sound, please report this",
    );
  }

  private firstDifference(original: LeafReader, copy: LeafReader): string | null {
    if (original.maxDoc() !== copy.maxDoc() || original.numDocs() !== copy.numDocs()) return 'its number of documents';
    for (const info of original.getFieldInfos()) {
      const part = this.differenceInField(original, copy, info);
      if (part !== null) return `the ${part} of field "${info.name}"`;
    }
    for (let doc = 0; doc < original.maxDoc(); doc++) {
      if (original.getLiveDocs()?.get(doc) !== copy.getLiveDocs()?.get(doc)) return `the deletion of document ${doc}`;
      if (!this.sameStored(original, copy, doc)) return `the stored values of document ${doc}`;
    }
    const hasVectors = original.getFieldInfos().hasVectors();
    for (let doc = 0; hasVectors && doc < original.maxDoc(); doc++) {
      if (!this.sameVectors(original, copy, doc)) return `the term vectors of document ${doc}`;
    }
    return null;
  }

  private differenceInField(original: LeafReader, copy: LeafReader, info: FieldInfo): string | null {
    const { name } = info;
    const tally = this.tally(name);
    const terms = copy.terms(name);
    if (copy.getFieldInfos().fieldInfo(name)?.getIndexOptions() !== info.getIndexOptions()) return 'index options';
    if (!sameTerms(original.terms(name), terms)) return 'postings';
    if (!sameNorms(original, copy, name)) return 'norms';
    if (!samePoints(original, copy, name)) return 'points';
    const docValues = countEqualDocValues(original, copy, info);
    if (docValues < 0) return 'doc values';
    tally.indexedDocs += terms?.getDocCount() ?? 0;
    tally.tokens += terms?.getSumTotalTermFreq() ?? 0;
    tally.docValues += docValues;
    return null;
  }

  private sameStored(original: LeafReader, copy: LeafReader, doc: number): boolean {
    const [a, b] = [new StoredList(), new StoredList()];
    original.storedFields().document(doc, a);
    copy.storedFields().document(doc, b);
    for (let i = 0; i < a.items.length; i += 3) this.tally(a.items[i] as string).storedValues++;
    return a.items.length === b.items.length && a.items.every((item, i) => sameValue(item, b.items[i]));
  }

  private sameVectors(original: LeafReader, copy: LeafReader, doc: number): boolean {
    const [a, b] = [original.termVectors().get(doc), copy.termVectors().get(doc)];
    if (a === null || b === null) return a === b;
    for (const field of a) {
      this.tally(field).termVectors++;
      if (!(a.terms(field) as VectorTerms).equals(b.terms(field))) return false;
    }
    return a.size() === b.size();
  }
}
