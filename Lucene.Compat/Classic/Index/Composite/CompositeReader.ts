import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import { MAX_INT } from '../../../../Lucene/Util/JavaNumbers';
import type { Document } from '../../Documents/Document';
import type { FieldSelector } from '../../Documents/FieldSelector';
import { ReaderUtil } from '../../Util/ReaderUtil';
import { FieldInfos } from '../FieldInfos';
import { IndexReader } from '../IndexReader';
import type { Term } from '../Term';
import type { TermDocs } from '../TermDocs';
import type { TermEnum } from '../TermEnum';
import type { TermPositions } from '../TermPositions';
import type { TermFreqVector } from '../Vectors/TermFreqVector';
import type { TermVectorMapper } from '../Vectors/TermVectorMapper';
import { MultiTermDocs } from './MultiTermDocs';
import { MultiTermEnum } from './MultiTermEnum';

/** The base of readers that join others end to end. Modern replacement: `BaseCompositeReader`. */
export abstract class CompositeReader extends IndexReader {
  /** The parts, in order. */
  protected readonly subReaders: IndexReader[];
  /** The number of the first document of each part, and then the total. */
  protected readonly starts: number[] = [0];
  readonly #norms = new Map<string, Uint8Array>();

  /** Joins `subReaders`. */
  protected constructor(subReaders: readonly IndexReader[]) {
    super();
    this.subReaders = [...subReaders];
    let total = 0;
    for (const part of subReaders) this.starts.push((total += part.maxDoc()));
    if (total >= MAX_INT)
      throw new IllegalArgumentException(`the readers have ${total} documents, but ${MAX_INT - 1} is the limit`);
  }

  /** Which part holds a document. */
  protected readerIndex(doc: number): number {
    this.checkDocument(doc);
    return ReaderUtil.subIndex(doc, this.starts);
  }

  #locate(doc: number): [part: IndexReader, doc: number] {
    this.ensureOpen();
    const index = this.readerIndex(doc);
    return [this.subReaders[index], doc - this.starts[index]];
  }

  override getSequentialSubReaders(): IndexReader[] | null {
    return this.subReaders;
  }

  maxDoc(): number {
    return this.starts[this.subReaders.length];
  }

  numDocs(): number {
    return this.subReaders.reduce((sum, part) => sum + part.numDocs(), 0);
  }

  hasDeletions(): boolean {
    return this.subReaders.some((part) => part.hasDeletions());
  }

  isDeleted(doc: number): boolean {
    const index = this.readerIndex(doc);
    return this.subReaders[index].isDeleted(doc - this.starts[index]);
  }

  document(doc: number, fieldSelector?: FieldSelector | null): Document {
    const [part, local] = this.#locate(doc);
    return part.document(local, fieldSelector ?? null);
  }

  getTermFreqVectors(doc: number): TermFreqVector[] | null {
    const [part, local] = this.#locate(doc);
    return part.getTermFreqVectors(local);
  }

  getTermFreqVector(doc: number, field: string | TermVectorMapper, mapper?: TermVectorMapper): TermFreqVector | null {
    const [part, local] = this.#locate(doc);
    return part.getTermFreqVector(local, field, mapper);
  }

  getFieldInfos(): FieldInfos {
    this.ensureOpen();
    const merged = new FieldInfos();
    for (const part of this.subReaders) merged.add(part.getFieldInfos());
    return merged;
  }

  override hasNorms(field: string): boolean {
    this.ensureOpen();
    return this.subReaders.some((part) => part.hasNorms(field));
  }

  norms(field: string, bytes?: Uint8Array, offset = 0): Uint8Array | null {
    this.ensureOpen();
    if (bytes !== undefined) {
      this.subReaders.forEach((part, i) => part.norms(field, bytes, offset + this.starts[i]));
      return bytes;
    }
    if (!this.#norms.has(field) && this.hasNorms(field)) {
      this.#norms.set(field, this.norms(field, new Uint8Array(this.maxDoc()), 0) as Uint8Array);
    }
    return this.#norms.get(field) ?? null;
  }

  terms(from?: Term): TermEnum {
    this.ensureOpen();
    const parts = this.subReaders.map((part) => (from == null ? part.terms() : part.terms(from)));
    return parts.length === 1 ? parts[0] : new MultiTermEnum(parts, from != null);
  }

  docFreq(term: Term): number {
    this.ensureOpen();
    let sum = 0;
    for (const part of this.subReaders) sum += part.docFreq(term);
    return sum;
  }

  termDocs(term?: Term | null): TermDocs {
    this.ensureOpen();
    return this.subReaders.length === 1 ? this.subReaders[0].termDocs(term) : this.#postings(term, false);
  }

  termPositions(term?: Term): TermPositions {
    this.ensureOpen();
    return this.subReaders.length === 1 ? this.subReaders[0].termPositions(term) : this.#postings(term, true);
  }

  #postings(term: Term | null | undefined, withPositions: boolean): TermPositions {
    const postings = new MultiTermDocs(this.subReaders, this.starts, withPositions);
    if (term !== undefined) postings.seek(term);
    return postings;
  }

  protected doDelete(doc: number): void {
    const [part, local] = this.#locate(doc);
    part.deleteDocument(local);
  }

  protected doUndeleteAll(): void {
    for (const part of this.subReaders) part.undeleteAll();
  }

  protected doSetNorm(doc: number, field: string, value: number): void {
    const [part, local] = this.#locate(doc);
    part.setNormByte(local, field, value);
    this.#norms.get(field)?.fill(value, doc, doc + 1);
  }
}
