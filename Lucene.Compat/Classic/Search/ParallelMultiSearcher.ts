import { DirectoryReader as CoreDirectoryReader } from '../../../Lucene/Index/DirectoryReader';
import type { Packed } from '../../../Lucene/Workers/Crossing/Packed';
import { DirectoryReader } from '../Index/DirectoryReader';
import type { Term } from '../Index/Term';
import { classicThreads } from '../Workers/classicThreads';
import type { Filter } from './Filter';
import { IndexSearcher } from './IndexSearcher';
import { MultiSearcher, searchPart } from './MultiSearcher';
import type { Query } from './Query';
import type { Searchable } from './Searchable';
import type { Similarity } from './Similarity';
import type { Sort } from './Sorting/Sort';
import type { TopDocs } from './TopDocs';
import type { Weight } from './Weight';

/** A smaller index is searched in less time than a message to a thread takes. */
const MIN_DOCS = 5000;

/** All that goes into a weight, for another thread to make the same one. */
export interface WeightRecipe {
  /** As rewritten over all the indexes. */
  readonly query: Query;
  readonly similarity: Similarity;
  readonly maxDoc: number;
  readonly docFreqs: ReadonlyMap<string, number>;
}

export function keyOf(term: Term): string {
  return JSON.stringify([term.field(), term.text()]);
}

/** The reader of the core that `part` shows unchanged, if `part` is worth a thread. */
function commitOf(part: Searchable): CoreDirectoryReader | null {
  if (!(part instanceof IndexSearcher) || part.constructor !== IndexSearcher || part.statisticsSegments() === null)
    return null;
  const reader = part.getIndexReader();
  if (!(reader instanceof DirectoryReader) || reader.getRefCount() <= 0 || reader.maxDoc() < MIN_DOCS) return null;
  const core = reader.getCoreReader();
  return core instanceof CoreDirectoryReader ? core : null;
}

/**
 * A `MultiSearcher` that finds the top hits of its indexes at once, on worker threads, with the same results. An index
 * goes to a thread if it is a commit on disk of at least 5,000 documents under a plain `IndexSearcher`, and the query,
 * filter, sort and similarity are built in. The calling thread searches the others, and runs all collectors.
 *
 * Modern replacement: an `IndexSearcher` on a `MultiReader` of `lucene-ts`, or a `SearcherPool`.
 */
export class ParallelMultiSearcher extends MultiSearcher {
  readonly #recipes = new WeakMap<Weight, Packed>();
  /** What the weight that is being made has asked for. */
  #asked: { query?: Query; readonly docFreqs: Map<string, number> } | null = null;

  /** Searches `searchables`. */
  constructor(...searchables: (Searchable | readonly Searchable[])[]);
  /** The same; the `executor` is not used. */
  constructor(executor: object | null, ...searchables: (Searchable | readonly Searchable[])[]);
  constructor(...args: (object | null)[]) {
    super(args.flat().filter((arg): arg is Searchable => arg != null && 'docFreq' in arg));
  }

  override docFreq(term: Term): number {
    const docFreq = super.docFreq(term);
    this.#asked?.docFreqs.set(keyOf(term), docFreq);
    return docFreq;
  }

  override rewrite(query: Query): Query {
    const rewritten = super.rewrite(query);
    if (this.#asked !== null) this.#asked.query ??= rewritten;
    return rewritten;
  }

  protected override createWeight(query: Query): Weight {
    const canFanOut =
      this.constructor === ParallelMultiSearcher &&
      this.getSearchables().some((part, i) => i > 0 && commitOf(part) !== null);
    if (!canFanOut || this.#asked !== null) return super.createWeight(query);
    const asked = (this.#asked = { docFreqs: new Map() });
    try {
      const weight = super.createWeight(query);
      const recipe = classicThreads()
        .fanOut()
        .pack({ ...asked, similarity: this.getSimilarity(), maxDoc: this.maxDoc() });
      if (recipe !== null) this.#recipes.set(weight, recipe);
      return weight;
    } finally {
      this.#asked = null;
    }
  }

  /** @internal */
  protected override searchEach(weight: Weight, filter: Filter | null, n: number, sort: Sort | null): TopDocs[] {
    const recipe = this.#recipes.get(weight);
    const request = recipe && classicThreads().fanOut().pack([filter, n, sort]);
    if (!recipe || !request) return super.searchEach(weight, filter, n, sort);
    const parts = this.getSearchables().map((part) => ({
      reader: commitOf(part),
      details: part instanceof IndexSearcher ? part.fieldSortScoring() : null,
      searchHere: () => searchPart(part, weight, filter, n, sort),
    }));
    return classicThreads().fanOut().search([recipe, request], parts);
  }
}
