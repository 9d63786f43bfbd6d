import { FilterTerms } from '../../../Lucene/Codecs/Api/Filters';
import type { Terms as CoreTerms } from '../../../Lucene/Codecs/Api/Terms';
import type { TermsEnum as CoreTermsEnum } from '../../../Lucene/Codecs/Api/TermsEnum';
import type { CompiledAutomaton } from '../../../Lucene/Util/Automaton/CompiledAutomaton';
import type { BytesRef } from '../../../Lucene/Util/BytesRef';
import { coreTermsEnum, LiftedTermsEnum, type TermsEnum } from './TermsEnum';

/** The terms of a field, with their statistics. Modern replacement: `Terms.iterator`, which takes no argument. */
export class Terms {
  /** @internal */
  readonly $core: CoreTerms;

  /** Wraps other terms, so that a subclass can filter them. */
  constructor(terms: Terms);
  /** @internal */
  constructor(terms: CoreTerms);
  constructor(terms: Terms | CoreTerms) {
    this.$core = terms instanceof Terms ? coreTerms(terms) : terms;
  }

  /** Walks all terms. */
  iterator(_reuse?: TermsEnum | null): TermsEnum {
    return new LiftedTermsEnum(this.$core.iterator(), this.$core);
  }

  /** Walks the terms that an automaton accepts, after `startTerm` if given. */
  intersect(compiled: CompiledAutomaton, startTerm: BytesRef | null = null): TermsEnum {
    return new LiftedTermsEnum(coreTerms(this).intersect(compiled, startTerm), this.$core);
  }

  /** The order of the terms. */
  getComparator(): (a: BytesRef, b: BytesRef) => number {
    return this.iterator(null).getComparator();
  }

  /** The number of terms, or -1 if unknown. */
  size(): number {
    return this.$core.size();
  }

  /** The number of tokens, or -1 in a field without frequencies. */
  getSumTotalTermFreq(): number {
    return this.hasFreqs() ? this.$core.getSumTotalTermFreq() : -1;
  }

  /** The sum of all terms' document frequencies. */
  getSumDocFreq(): number {
    return this.$core.getSumDocFreq();
  }

  /** How many documents have a term. */
  getDocCount(): number {
    return this.$core.getDocCount();
  }

  /** Whether postings have frequencies. */
  hasFreqs(): boolean {
    return this.$core.hasFreqs();
  }

  /** Whether postings have offsets. */
  hasOffsets(): boolean {
    return this.$core.hasOffsets();
  }

  /** Whether postings have positions. */
  hasPositions(): boolean {
    return this.$core.hasPositions();
  }

  /** Whether postings have payloads. */
  hasPayloads(): boolean {
    return this.$core.hasPayloads();
  }

  /** The first term, or null. */
  getMin(): BytesRef | null {
    return coreTerms(this).getMin();
  }

  /** The last term, or null. */
  getMax(): BytesRef | null {
    return coreTerms(this).getMax();
  }
}

class LoweredTerms extends FilterTerms {
  constructor(private readonly terms: Terms) {
    super(terms.$core);
  }

  override iterator(): CoreTermsEnum {
    return coreTermsEnum(this.terms.iterator(null));
  }
}

/** The core's form of terms, which honours an overridden `iterator`. */
export function coreTerms(terms: Terms): CoreTerms {
  return terms.iterator === Terms.prototype.iterator ? terms.$core : new LoweredTerms(terms);
}

/** The indexed fields of a reader, or a document's term vectors. Modern replacement: `LeafReader.terms` and `getFieldInfos`. */
export abstract class Fields implements Iterable<string> {
  /** The names of the fields. */
  abstract iterator(): Iterator<string>;

  /** The terms of a field, or null. */
  abstract terms(field: string): Terms | null;

  /** The number of fields. */
  abstract size(): number;

  /** The names of the fields. */
  [Symbol.iterator](): Iterator<string> {
    return this.iterator();
  }
}

/** Fields whose terms come from the core. */
export class LiftedFields extends Fields {
  constructor(
    private readonly names: () => Iterable<string>,
    private readonly termsOf: (field: string) => CoreTerms | null,
  ) {
    super();
  }

  iterator(): Iterator<string> {
    return [...this.names()]
      .filter((name) => this.termsOf(name) !== null)
      .sort()
      .values();
  }

  terms(field: string): Terms | null {
    const terms = this.termsOf(field);
    return terms && new Terms(terms);
  }

  size(): number {
    return [...this].length;
  }
}
