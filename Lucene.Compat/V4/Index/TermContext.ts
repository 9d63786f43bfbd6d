import type { TermState } from '../../../Lucene/Codecs/Api/TermState';
import type { Term } from '../../../Lucene/Index/Term';
import { TermStates } from '../../../Lucene/Search/Matching/TermStates';
import type { IndexReaderContext } from './ReaderContexts';

/** Where a term is in each segment, with its statistics. Modern replacement: `TermStates`. */
export class TermContext {
  /** @internal */
  $core: TermStates;
  #lacksFreqs = false;

  /** Creates an empty context for a top-level reader. */
  constructor(
    /** The reader that this belongs to. */
    readonly topReaderContext: IndexReaderContext,
  ) {
    this.$core = new TermStates(topReaderContext.$core);
  }

  /** Looks a term up in every segment. */
  static build(context: IndexReaderContext, term: Term): TermContext {
    const built = new TermContext(context);
    built.$core = TermStates.build(context.$core, term, true);
    built.#lacksFreqs = built.docFreq() > 0 && context.reader().$lacksFreqs(term.field());
    return built;
  }

  /** Records the term in one segment. */
  register(state: TermState, ord: number, docFreq: number, totalTermFreq: number): void {
    this.#lacksFreqs ||= totalTermFreq < 0;
    this.$core.register(state, ord, docFreq, totalTermFreq);
  }

  /** The term's bookmark in a segment, or null. */
  get(ord: number): TermState | null {
    return this.$core.get(this.topReaderContext.leaves()[ord].$core);
  }

  /** How many documents have the term. */
  docFreq(): number {
    return this.$core.docFreq();
  }

  /** Replaces the number of documents, to score with another. */
  setDocFreq(docFreq: number): void {
    this.$core.accumulateStatistics(docFreq - this.docFreq(), 0);
  }

  /** How often the term occurs, or -1 in a field without frequencies. */
  totalTermFreq(): number {
    return this.#lacksFreqs ? -1 : this.$core.totalTermFreq();
  }

  /** Forgets all segments. */
  clear(): void {
    this.$core.clear();
  }
}
