import type { Terms as CoreTerms } from '../../../Lucene/Codecs/Api/Terms';
import { FilterLeafReader } from '../../../Lucene/Index/FilterLeafReader';
import type { IndexReader as CoreIndexReader } from '../../../Lucene/Index/IndexReader';
import type { Bits } from '../../../Lucene/Util/Bits';
import { AtomicReader } from './AtomicReader';
import { DelegatingTermsEnum } from './FilteredTermsEnum';
import { coreTerms, Fields, Terms } from './Terms';

/** Shows the core what a filter's overrides make of a segment. */
class FilterView extends FilterLeafReader {
  owner!: FilterAtomicReader;

  override getLiveDocs(): Bits | null {
    return this.owner.getLiveDocs() ?? null;
  }

  override numDocs(): number {
    return this.owner.numDocs();
  }

  override terms(field: string): CoreTerms | null {
    const terms = this.owner.fields().terms(field);
    return terms == null ? null : coreTerms(terms);
  }

  getCoreCacheHelper(): CoreIndexReader.CacheHelper | null {
    return this.owner.fields === FilterAtomicReader.prototype.fields ? this.in.getCoreCacheHelper() : null;
  }

  getReaderCacheHelper(): null {
    return null;
  }
}

/** Wraps a segment. Searches honour overrides of `getLiveDocs`, `numDocs` and `fields`. Modern replacement: `FilterLeafReader`. */
export class FilterAtomicReader extends AtomicReader {
  /** The reader that is wrapped. */
  protected readonly in: AtomicReader;

  /** Wraps a reader, which closes with this one. */
  constructor(reader: AtomicReader) {
    const view = new FilterView(reader.$core);
    super(view);
    view.owner = this;
    this.in = reader;
  }

  /** The reader under all filters. */
  static unwrap(reader: AtomicReader): AtomicReader {
    return reader instanceof FilterAtomicReader ? FilterAtomicReader.unwrap(reader.in) : reader;
  }

  override getLiveDocs(): Bits | null {
    return this.in.getLiveDocs();
  }

  override numDocs(): number {
    return this.in.numDocs();
  }

  override fields(): Fields {
    return this.in.fields();
  }
}

export namespace FilterAtomicReader {
  /** Passes every call to other fields. Modern replacement: `FilterFields` of `lucene-ts`. */
  export class FilterFields extends Fields {
    /** The fields that are wrapped. */
    protected readonly in: Fields;

    /** Wraps fields. */
    constructor(fields: Fields) {
      super();
      this.in = fields;
    }

    iterator(): Iterator<string> {
      return this.in.iterator();
    }

    terms(field: string): Terms | null {
      return this.in.terms(field);
    }

    size(): number {
      return this.in.size();
    }
  }

  /** Passes every call to other terms. Modern replacement: `FilterTerms` of `lucene-ts`. */
  export class FilterTerms extends Terms {
    /** The terms that are wrapped. */
    protected readonly in: Terms;

    /** Wraps terms. */
    constructor(terms: Terms) {
      super(terms);
      this.in = terms;
    }
  }

  /** Passes every call to another enumeration. Modern replacement: `FilterTermsEnum` of `lucene-ts`. */
  export class FilterTermsEnum extends DelegatingTermsEnum {}
}
