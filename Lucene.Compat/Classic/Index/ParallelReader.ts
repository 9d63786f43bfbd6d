import { IllegalArgumentException } from '../../../Lucene/Util/Exceptions';
import { compareStrings } from '../../../Lucene/Util/Objects';
import { Document } from '../Documents/Document';
import type { FieldSelector } from '../Documents/FieldSelector';
import { ParallelTermDocs, ParallelTermEnum } from './Composite/ParallelEnums';
import { FieldInfos } from './FieldInfos';
import type { IndexCommit } from './IndexCommit';
import { IndexReader } from './IndexReader';
import type { IndexWriter } from './IndexWriter';
import { releaseParts, renewParts } from './MultiReader';
import type { Term } from './Term';
import type { TermDocs } from './TermDocs';
import type { TermEnum } from './TermEnum';
import type { TermPositions } from './TermPositions';
import type { TermFreqVector } from './Vectors/TermFreqVector';
import type { TermVectorMapper } from './Vectors/TermVectorMapper';

/**
 * Several indexes of the same documents, in the same order, as one with the fields of all. A field that two have is
 * taken from the first. Modern replacement: one index, with doc values updates for the fields that change often.
 */
export class ParallelReader extends IndexReader {
  readonly #closeSubReaders: boolean;
  readonly #parts: IndexReader[] = [];
  readonly #storing = new Set<IndexReader>();
  readonly #shared = new Set<IndexReader>();
  readonly #owners = new Map<string, IndexReader>();
  readonly #fields = new FieldInfos();

  /** A reader without parts yet. Unless `closeSubReaders`, they stay open until both they and this reader are closed. */
  constructor(closeSubReaders = true) {
    super();
    this.#closeSubReaders = closeSubReaders;
  }

  /** Adds the fields of `reader`. Add all parts before the first search. */
  add(reader: IndexReader, ignoreStoredFields = false): void {
    this.#add(reader, ignoreStoredFields, !this.#closeSubReaders);
  }

  #add(reader: IndexReader, ignoreStoredFields: boolean, shared: boolean): void {
    this.ensureOpen();
    for (const count of this.#parts.length === 0 ? [] : (['maxDoc', 'numDocs'] as const)) {
      if (reader[count]() === this[count]()) continue;
      throw new IllegalArgumentException(`All readers must have same ${count}: ${this[count]()}!=${reader[count]()}`);
    }
    for (const info of reader.getFieldInfos()) {
      if (this.#owners.has(info.name)) continue;
      this.#owners.set(info.name, reader);
      this.#fields.add(info);
    }
    this.#parts.push(reader);
    if (!ignoreStoredFields) this.#storing.add(reader);
    if (!shared) return;
    reader.incRef();
    this.#shared.add(reader);
  }

  #ownerOf(field: string): IndexReader | undefined {
    this.ensureOpen();
    return this.#owners.get(field);
  }

  numDocs(): number {
    return this.#parts[0]?.numDocs() ?? 0;
  }

  maxDoc(): number {
    return this.#parts[0]?.maxDoc() ?? 0;
  }

  hasDeletions(): boolean {
    return this.#parts[0]?.hasDeletions() ?? false;
  }

  isDeleted(doc: number): boolean {
    return this.#parts[0]?.isDeleted(doc) ?? false;
  }

  getFieldInfos(): FieldInfos {
    return this.#fields;
  }

  document(doc: number, fieldSelector?: FieldSelector | null): Document {
    this.ensureOpen();
    const joined = new Document();
    for (const part of this.#storing) for (const field of part.document(doc, fieldSelector)) joined.add(field);
    return joined;
  }

  getTermFreqVectors(doc: number): TermFreqVector[] {
    return [...this.#owners.keys()].sort(compareStrings).flatMap((field) => this.getTermFreqVector(doc, field) ?? []);
  }

  getTermFreqVector(doc: number, field: string | TermVectorMapper, mapper?: TermVectorMapper): TermFreqVector | null {
    if (typeof field === 'string') return this.#ownerOf(field)?.getTermFreqVector(doc, field, mapper) ?? null;
    for (const name of [...this.#owners.keys()].sort(compareStrings)) this.getTermFreqVector(doc, name, field);
    return null;
  }

  norms(field: string, bytes?: Uint8Array, offset?: number): Uint8Array | null {
    return (this.#ownerOf(field) ?? this.#parts[0])?.norms(field, bytes, offset) ?? null;
  }

  terms(from?: Term): TermEnum {
    this.ensureOpen();
    return new ParallelTermEnum(this.#owners, from);
  }

  docFreq(term: Term): number {
    return this.#ownerOf(term.field())?.docFreq(term) ?? 0;
  }

  termDocs(term?: Term | null): TermDocs {
    const docs = new ParallelTermDocs(
      (sought) => (sought === null ? this.#parts[0] : this.#ownerOf(sought.field()))?.termDocs(sought) ?? null,
    );
    if (term !== undefined) docs.seek(term);
    return docs;
  }

  termPositions(term?: Term): TermPositions {
    const positions = new ParallelTermDocs(
      (sought) => (sought && this.#ownerOf(sought.field())?.termPositions(sought)) ?? null,
    );
    if (term !== undefined) positions.seek(term);
    return positions;
  }

  override isCurrent(): boolean {
    return this.#parts.every((part) => part.isCurrent());
  }

  override isOptimized(): boolean {
    return this.#parts.every((part) => part.isOptimized());
  }

  #over(parts: readonly IndexReader[]): ParallelReader {
    const reader = new ParallelReader();
    parts.forEach((part, i) => reader.#add(part, !this.#storing.has(this.#parts[i]), part === this.#parts[i]));
    return reader;
  }

  protected override doOpenIfChanged(
    target?: boolean | IndexCommit | IndexWriter,
    applyAllDeletes?: boolean,
  ): IndexReader | null {
    if (typeof target === 'object') return super.doOpenIfChanged(target, applyAllDeletes);
    const parts = renewParts(this.#parts, (part) => part.reopen(target));
    return parts.every((part, i) => part === this.#parts[i]) ? null : this.#over(parts);
  }

  override clone(openReadOnly?: boolean): IndexReader {
    return this.#over(renewParts(this.#parts, (part) => part.clone(openReadOnly)));
  }

  protected doDelete(doc: number): void {
    for (const part of this.#parts) part.deleteDocument(doc);
  }

  protected doUndeleteAll(): void {
    for (const part of this.#parts) part.undeleteAll();
  }

  protected doSetNorm(doc: number, field: string, value: number): void {
    this.#ownerOf(field)?.setNormByte(doc, field, value);
  }

  protected doCommit(commitUserData: Map<string, string> | null): void {
    for (const part of this.#parts) part.commit(commitUserData);
  }

  protected doClose(): void {
    releaseParts(this.#parts, (part) => this.#shared.has(part));
  }

  override toString(): string {
    return `ParallelReader(${this.#parts.join(', ')})`;
  }
}
