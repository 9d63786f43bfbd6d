import type { IndexReader } from '../../../Lucene/Index/IndexReader';
import type { Directory } from '../../../Lucene/Store/Directory';
import { type Gram, GramIndex } from '../../../Lucene/Suggest/GramIndex';
import { anyOf, type QueryKit } from './QueryKit';

type Searcher = { search(query: never, count: number): { scoreDocs: readonly { doc: number }[] } };

/** The index of a `SpellChecker`, whose candidates rank by TF-IDF with coord, as in Lucene 3 and 4. */
export class OldGramIndex extends GramIndex {
  private current: { reader: IndexReader; searcher: Searcher } | null = null;

  constructor(
    directory: Directory,
    private readonly kit: QueryKit,
    private readonly searcherOf: (reader: IndexReader) => Searcher,
  ) {
    super(directory);
  }

  override search(grams: Gram[], count: number): string[] {
    if (this.current?.reader !== this.reader)
      this.current = { reader: this.reader, searcher: this.searcherOf(this.reader) };
    const query = anyOf(
      this.kit,
      grams.map(({ field, text, boost }) => ({ field, text, score: boost })),
    );
    return this.wordsOf(this.current.searcher.search(query as never, count).scoreDocs);
  }
}
