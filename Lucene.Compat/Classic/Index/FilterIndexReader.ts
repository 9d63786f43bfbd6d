import type { LeafReader } from '../../../Lucene/Index/LeafReader';
import { overrides } from '../../../Lucene/Util/Objects';
import type { Document } from '../Documents/Document';
import type { FieldSelector } from '../Documents/FieldSelector';
import type { Directory } from '../../Common/Store/Directory';
import type { FieldInfos } from './FieldInfos';
import type { IndexCommit } from './IndexCommit';
import { IndexReader } from './IndexReader';
import { readByNext } from './Segment/SegmentTermDocs';
import type { Term } from './Term';
import type { IntArray, TermDocs } from './TermDocs';
import { TermEnum } from './TermEnum';
import type { TermPositions } from './TermPositions';
import type { TermFreqVector } from './Vectors/TermFreqVector';
import type { TermVectorMapper } from './Vectors/TermVectorMapper';

/** The methods whose results a search, a cache or `addIndexes` depends on. */
const CONTENT = [
  'terms',
  'termDocs',
  'termPositions',
  'docFreq',
  'norms',
  'hasNorms',
  'isDeleted',
  'hasDeletions',
  'numDocs',
  'maxDoc',
  'document',
  'getTermFreqVector',
  'getTermFreqVectors',
  'getFieldInfos',
];

/**
 * Passes every call on to another reader, for a subclass to change some. Searches see what the subclass returns.
 * Modern replacement: `FilterLeafReader` and `FilterDirectoryReader`.
 */
export class FilterIndexReader extends IndexReader {
  /** The reader that is filtered. */
  protected in: IndexReader;

  /** Filters `reader`, and closes it when it is closed. */
  constructor(reader: IndexReader) {
    super();
    this.in = reader;
  }

  #changesContent(): boolean {
    return overrides<IndexReader>(this, FilterIndexReader, ...CONTENT);
  }

  /** The parts of the filtered reader; null if a subclass changes what is read, since searching them would bypass it. */
  override getSequentialSubReaders(): IndexReader[] | null {
    return this.#changesContent() ? null : this.in.getSequentialSubReaders();
  }

  /** @internal */
  override coreLeaf(): LeafReader {
    return this.#changesContent() ? super.coreLeaf() : this.in.coreLeaf();
  }

  numDocs(): number {
    return this.in.numDocs();
  }

  maxDoc(): number {
    return this.in.maxDoc();
  }

  document(doc: number, fieldSelector?: FieldSelector | null): Document {
    return this.in.document(doc, fieldSelector);
  }

  isDeleted(doc: number): boolean {
    return this.in.isDeleted(doc);
  }

  hasDeletions(): boolean {
    return this.in.hasDeletions();
  }

  override hasNorms(field: string): boolean {
    return this.in.hasNorms(field);
  }

  norms(field: string, bytes?: Uint8Array, offset?: number): Uint8Array | null {
    return this.in.norms(field, bytes, offset);
  }

  terms(from?: Term): TermEnum {
    return this.in.terms(from);
  }

  docFreq(term: Term): number {
    return this.in.docFreq(term);
  }

  termDocs(term?: Term | null): TermDocs {
    return this.in.termDocs(term);
  }

  termPositions(term?: Term): TermPositions {
    return this.in.termPositions(term);
  }

  getTermFreqVectors(doc: number): TermFreqVector[] | null {
    return this.in.getTermFreqVectors(doc);
  }

  getTermFreqVector(doc: number, field: string | TermVectorMapper, mapper?: TermVectorMapper): TermFreqVector | null {
    return this.in.getTermFreqVector(doc, field, mapper);
  }

  getFieldInfos(): FieldInfos {
    return this.in.getFieldInfos();
  }

  override getUniqueTermCount(): number {
    return this.in.getUniqueTermCount();
  }

  override directory(): Directory {
    return this.in.directory();
  }

  override getVersion(): number {
    return this.in.getVersion();
  }

  override getIndexCommit(): IndexCommit {
    return this.in.getIndexCommit();
  }

  override getCommitUserData(): Map<string, string> {
    return this.in.getCommitUserData();
  }

  override isCurrent(): boolean {
    return this.in.isCurrent();
  }

  override isOptimized(): boolean {
    return this.in.isOptimized();
  }

  override getCoreCacheKey(): object {
    return this.#changesContent() ? this : this.in.getCoreCacheKey();
  }

  override getDeletesCacheKey(): object {
    return this.#changesContent() ? this : this.in.getDeletesCacheKey();
  }

  protected doDelete(doc: number): void {
    this.in.deleteDocument(doc);
  }

  protected doUndeleteAll(): void {
    this.in.undeleteAll();
  }

  protected doSetNorm(doc: number, field: string, value: number): void {
    this.in.setNormByte(doc, field, value);
  }

  protected doCommit(commitUserData: Map<string, string> | null): void {
    this.in.commit(commitUserData);
  }

  protected doClose(): void {
    this.in.close();
  }

  override toString(): string {
    return `FilterReader(${this.in})`;
  }
}

/** The enumerations that a subclass of `FilterIndexReader` extends. */
export namespace FilterIndexReader {
  /** Passes every call on to another `TermEnum`. Modern replacement: `FilterLeafReader.FilterTermsEnum`. */
  export class FilterTermEnum extends TermEnum {
    /** The enumeration that is filtered. */
    protected in: TermEnum;

    /** Filters `terms`. */
    constructor(terms: TermEnum) {
      super();
      this.in = terms;
    }

    next(): boolean {
      return this.in.next();
    }

    term(): Term | null {
      return this.in.term();
    }

    docFreq(): number {
      return this.in.docFreq();
    }

    close(): void {
      this.in.close();
    }
  }

  /** Passes every call on to another `TermDocs`. Modern replacement: `FilterLeafReader.FilterPostingsEnum`. */
  export class FilterTermDocs implements TermDocs {
    /** The enumeration that is filtered. */
    protected in: TermDocs;

    /** Filters `docs`. */
    constructor(docs: TermDocs) {
      this.in = docs;
    }

    seek(term: Term | TermEnum | null): void {
      this.in.seek(term);
    }

    doc(): number {
      return this.in.doc();
    }

    freq(): number {
      return this.in.freq();
    }

    next(): boolean {
      return this.in.next();
    }

    /** Fills the arrays by calling `next`, so that overriding that is enough. */
    read(docs: IntArray, freqs: IntArray): number {
      return readByNext(this, docs, freqs);
    }

    /** Skips in the filtered enumeration or, if `next` is overridden, by calling that. */
    skipTo(target: number): boolean {
      if (this.next === FilterTermDocs.prototype.next) return this.in.skipTo(target);
      while (this.next()) if (this.doc() >= target) return true;
      return false;
    }

    close(): void {
      this.in.close();
    }
  }

  /** Passes every call on to another `TermPositions`. Modern replacement: `FilterLeafReader.FilterPostingsEnum`. */
  export class FilterTermPositions extends FilterTermDocs implements TermPositions {
    /** The enumeration that is filtered. */
    declare protected in: TermPositions;

    nextPosition(): number {
      return this.in.nextPosition();
    }

    getPayloadLength(): number {
      return this.in.getPayloadLength();
    }

    getPayload(data: Uint8Array | null, offset: number): Uint8Array {
      return this.in.getPayload(data, offset);
    }

    isPayloadAvailable(): boolean {
      return this.in.isPayloadAvailable();
    }
  }
}
