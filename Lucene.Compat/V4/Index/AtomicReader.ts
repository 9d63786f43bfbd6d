import type { DocValuesIterator } from '../../../Lucene/Codecs/Api/DocValues/DocValuesIterator';
import type { LeafReader } from '../../../Lucene/Index/LeafReader';
import type { Term } from '../../../Lucene/Index/Term';
import type { Bits } from '../../../Lucene/Util/Bits';
import { docsWithField } from '../../Uninverting/docsWithField';
import { cacheKeyOf } from '../../Uninverting/SegmentCache';
import type { DocsAndPositionsEnum, DocsEnum } from './DocsEnum';
import {
  type BinaryDocValues,
  LiftedBytes,
  LiftedNumberLists,
  LiftedNumbers,
  LiftedSet,
  LiftedSorted,
  type NumericDocValues,
  Rewinder,
  type SortedDocValues,
  type SortedNumericDocValues,
  type SortedSetDocValues,
} from './DocValues';
import { FieldInfos } from './FieldInfo';
import { IndexReader } from './IndexReader';
import { type AtomicReaderContext, contextOf, readersByCore } from './ReaderContexts';
import { type Fields, LiftedFields, type Terms } from './Terms';
import type { TermsEnum } from './TermsEnum';

/** One segment. Modern replacement: `LeafReader`. To make one of your own, extend `FilterAtomicReader`. */
export abstract class AtomicReader extends IndexReader {
  /** @internal */
  declare readonly $core: LeafReader;

  override getContext(): AtomicReaderContext {
    return contextOf(this.$core.getContext());
  }

  override getCoreCacheKey(): object {
    return cacheKeyOf(this.$core);
  }

  /** The indexed fields. */
  fields(): Fields {
    this.ensureOpen();
    return new LiftedFields(
      () => Array.from(this.$core.getFieldInfos(), (info) => info.name),
      (field) => this.$core.terms(field),
    );
  }

  /** The terms of a field, or null. */
  terms(field: string): Terms | null {
    return this.fields().terms(field);
  }

  /** The live documents of a term, or null if the term is absent. */
  termDocsEnum(term: Term): DocsEnum | null {
    return this.#seek(term)?.docs(this.getLiveDocs(), null) ?? null;
  }

  /** The same with positions, or null if there are none. */
  termPositionsEnum(term: Term): DocsAndPositionsEnum | null {
    return this.#seek(term)?.docsAndPositions(this.getLiveDocs(), null) ?? null;
  }

  /** The documents that are not deleted, or null if that is all. */
  getLiveDocs(): Bits | null {
    return this.$core.getLiveDocs();
  }

  /** What is known of each field. */
  getFieldInfos(): FieldInfos {
    return new FieldInfos(this.$core.getFieldInfos());
  }

  /** Whether a field has norms. */
  hasNorms(field: string): boolean {
    return this.$core.getFieldInfos().fieldInfo(field)?.hasNorms() ?? false;
  }

  /** The norms of a field, or null. */
  getNormValues(field: string): NumericDocValues | null {
    return lift(() => this.$core.getNormValues(field), LiftedNumbers);
  }

  /** The numeric doc values of a field, or null. */
  getNumericDocValues(field: string): NumericDocValues | null {
    return lift(() => this.$core.getNumericDocValues(field), LiftedNumbers);
  }

  /** The binary doc values of a field, or null. */
  getBinaryDocValues(field: string): BinaryDocValues | null {
    return lift(() => this.$core.getBinaryDocValues(field), LiftedBytes);
  }

  /** The sorted doc values of a field, or null. */
  getSortedDocValues(field: string): SortedDocValues | null {
    return lift(() => this.$core.getSortedDocValues(field), LiftedSorted);
  }

  /** The sorted set doc values of a field, or null. */
  getSortedSetDocValues(field: string): SortedSetDocValues | null {
    return lift(() => this.$core.getSortedSetDocValues(field), LiftedSet);
  }

  /** The sorted numeric doc values of a field, or null. */
  getSortedNumericDocValues(field: string): SortedNumericDocValues | null {
    return this.#hasDocValues(field)
      ? lift(() => this.$core.getSortedNumericDocValues(field), LiftedNumberLists)
      : null;
  }

  /** Which documents have a doc value in a field, or null if it has no doc values. */
  getDocsWithField(field: string): Bits | null {
    return this.#hasDocValues(field) ? docsWithField(this.$core, field) : null;
  }

  /** Verifies the checksums of the segment. */
  checkIntegrity(): void {
    this.$core.checkIntegrity();
  }

  /** Asks to be told when the last reader of this segment closes. */
  addCoreClosedListener(listener: AtomicReader.CoreClosedListener): void {
    const onClose = (): void => listener.onClose(this.getCoreCacheKey());
    const helper = this.$core.getCoreCacheHelper();
    if (helper === null) this.addReaderClosedListener({ onClose });
    else helper.addClosedListener(onClose);
  }

  #hasDocValues(field: string): boolean {
    return this.getFieldInfos().fieldInfo(field)?.hasDocValues() ?? false;
  }

  #seek(term: Term): TermsEnum | null {
    const terms = this.terms(term.field())?.iterator(null);
    return terms?.seekExact(term.bytes()) ? terms : null;
  }
}

export namespace AtomicReader {
  /** Is told when a segment's data is released. The modern form is `getCoreCacheHelper().addClosedListener`. */
  export interface CoreClosedListener {
    /** Called with the segment's core cache key. */
    onClose(ownerCoreCacheKey: object): void;
  }
}

/** Random access to a column of the core, or null if there is none. */
export function lift<C extends DocValuesIterator, T>(
  open: () => C | null,
  Lifted: new (values: Rewinder<C>) => T,
): T | null {
  return open() === null ? null : new Lifted(new Rewinder(open as () => C));
}

/** A segment as it is stored. Modern replacement: `SegmentReader` of `lucene-ts`. */
export class SegmentReader extends AtomicReader {}

/** The reader of Lucene 4 for a leaf of the core. */
export function atomicReaderOf(leaf: LeafReader): AtomicReader {
  return (readersByCore.get(leaf) as AtomicReader | undefined) ?? new SegmentReader(leaf);
}
