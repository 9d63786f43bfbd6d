import { Analyzer as CoreAnalyzer } from '../../../Lucene/Analysis/Analyzer';
import { type Reader, toReader } from '../../../Lucene/Analysis/Reader';
import type { TokenStream } from '../../../Lucene/Analysis/TokenStream';
import { IllegalArgumentException, UnsupportedOperationException } from '../../../Lucene/Util/Exceptions';
import type { FusedTokenizer } from '../../../Lucene/Util/TokenBatch';
import { Analyzer } from './Analyzer';

class ClassicAnalyzerAdapter extends CoreAnalyzer {
  readonly #classic: Analyzer;

  constructor(classic: Analyzer) {
    super();
    this.#classic = classic;
  }

  protected override createComponents(): never {
    throw new UnsupportedOperationException(
      'a classic Analyzer has no components to wrap; wrap its tokenStream instead',
    );
  }

  override tokenStream(fieldName: string, text: Reader | string): TokenStream {
    return this.#classic.reusableTokenStream(fieldName, toReader(text));
  }

  override getPositionIncrementGap(fieldName: string): number {
    return this.#classic.getPositionIncrementGap(fieldName);
  }

  override getOffsetGap(fieldName: string): number {
    if (this.#classic.getOffsetGap === Analyzer.prototype.getOffsetGap) return 1;
    return this.#classic.getOffsetGap({ name: () => fieldName, isTokenized: () => true });
  }

  override fusedTokenizer(fieldName: string): FusedTokenizer | null {
    return this.#classic.fusedTokenizer(fieldName);
  }
}

const adapters = new WeakMap<Analyzer, CoreAnalyzer>();

/** A classic analyzer as the core's `IndexWriter` and query parsers take it. A core analyzer is returned as it is. */
export function toCoreAnalyzer(analyzer: Analyzer | CoreAnalyzer): CoreAnalyzer {
  if (analyzer instanceof CoreAnalyzer) return analyzer;
  if (!(analyzer instanceof Analyzer))
    throw new IllegalArgumentException(`expected an Analyzer, not ${String(analyzer)}`);
  let adapter = adapters.get(analyzer);
  if (adapter === undefined) adapters.set(analyzer, (adapter = new ClassicAnalyzerAdapter(analyzer)));
  return adapter;
}
