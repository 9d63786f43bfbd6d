import { hashOf } from '../../../../Lucene/Util/Objects';
import type { IndexReader } from '../../Index/IndexReader';
import { Term } from '../../Index/Term';
import { FixedBitSet } from '../../Util/FixedBitSet';
import type { DocIdSet } from '../DocIdSet';
import { Filter } from '../Filter';

/**
 * Lets one document pass for each term of a field. As in Lucene 3.6, a search applies it to each segment by itself.
 *
 * Modern replacement: `IndexWriter.updateDocument` of `lucene-ts`, which keeps duplicates out.
 */
export class DuplicateFilter extends Filter {
  /** Keeps the first document of each term. */
  static readonly KM_USE_FIRST_OCCURRENCE: number = 1;
  /** Keeps the last document of each term. */
  static readonly KM_USE_LAST_OCCURRENCE: number = 2;
  /** Documents without the field do not pass. */
  static readonly PM_FULL_VALIDATION: number = 1;
  /** Documents without the field pass. */
  static readonly PM_FAST_INVALIDATION: number = 2;

  private $field: string;
  private $keepMode: number;
  private $processingMode: number;

  /** A filter by the terms of `fieldName`. */
  constructor(
    fieldName: string,
    keepMode: number = DuplicateFilter.KM_USE_LAST_OCCURRENCE,
    processingMode: number = DuplicateFilter.PM_FULL_VALIDATION,
  ) {
    super();
    this.$field = fieldName;
    this.$keepMode = keepMode;
    this.$processingMode = processingMode;
  }

  /** The field. */
  getFieldName(): string {
    return this.$field;
  }

  /** Sets the field. */
  setFieldName(fieldName: string): void {
    this.$field = fieldName;
  }

  /** Which document of a term is kept. */
  getKeepMode(): number {
    return this.$keepMode;
  }

  /** Sets which document of a term is kept. */
  setKeepMode(keepMode: number): void {
    this.$keepMode = keepMode;
  }

  /** What becomes of documents without the field. */
  getProcessingMode(): number {
    return this.$processingMode;
  }

  /** Sets what becomes of documents without the field. */
  setProcessingMode(processingMode: number): void {
    this.$processingMode = processingMode;
  }

  override getDocIdSet(reader: IndexReader): DocIdSet {
    const bits = new FixedBitSet(reader.maxDoc());
    const removes = this.$processingMode === DuplicateFilter.PM_FAST_INVALIDATION;
    const keepsLast = this.$keepMode === DuplicateFilter.KM_USE_LAST_OCCURRENCE;
    if (removes) bits.set(0, reader.maxDoc());
    const terms = reader.terms(new Term(this.$field));
    const postings = reader.termDocs();
    for (let term = terms.term(); term?.field() === this.$field; term = terms.next() ? terms.term() : null) {
      if (removes && terms.docFreq() === 1) continue;
      let kept = -1;
      for (postings.seek(term); postings.next();) {
        if (removes && (keepsLast || kept >= 0)) bits.clear(postings.doc());
        if (keepsLast || kept < 0) kept = postings.doc();
      }
      if (kept >= 0 && (keepsLast || !removes)) bits.set(kept);
    }
    postings.close();
    terms.close();
    return bits;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof DuplicateFilter &&
      other.$field === this.$field &&
      other.$keepMode === this.$keepMode &&
      other.$processingMode === this.$processingMode
    );
  }

  override hashCode(): number {
    return hashOf(this.$field, this.$keepMode, this.$processingMode);
  }
}
