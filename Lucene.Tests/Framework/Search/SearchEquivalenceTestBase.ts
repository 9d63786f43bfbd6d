import { Field } from '../../../Lucene/Documents/Field';
import { StringField } from '../../../Lucene/Documents/StringField';
import { TextField } from '../../../Lucene/Documents/TextField';
import type { DirectoryReader } from '../../../Lucene/Index/DirectoryReader';
import { Term } from '../../../Lucene/Index/Term';
import { IndexSearcher } from '../../../Lucene/Search/IndexSearcher';
import { Occur } from '../../../Lucene/Search/Matching/BooleanClause';
import { BooleanQuery } from '../../../Lucene/Search/Matching/BooleanQuery';
import { PhraseQuery } from '../../../Lucene/Search/Matching/PhraseQuery';
import { TermRangeQuery } from '../../../Lucene/Search/MultiTerm/TermRangeQuery';
import type { Query } from '../../../Lucene/Search/Query';
import { ByteBuffersDirectory } from '../../../Lucene/Store/ByteBuffersDirectory';
import { Closeable, closeAll } from '../../../Lucene/Util/Closeable';
import { MockAnalyzer } from '../Analysis/MockAnalyzer';
import { accepting, MockTokenizer } from '../Analysis/MockTokenizer';
import { RandomIndexWriter } from '../Index/RandomIndexWriter';
import { forked, type Random } from '../Random';
import { fail, nearlyEqual } from '../verdicts';
import { allMatches } from './AnySearcher';
import { AssertingIndexSearcher } from './AssertingIndexSearcher';
import { QueryUtils } from './QueryUtils';

/**
 * A random index on which to prove that two queries agree. The field `field` holds up to 15 one-letter words, one
 * letter is a stop word, and some documents are deleted. Use an instance or extend it, and close it afterwards.
 */
export class SearchEquivalenceTestBase extends Closeable {
  /** A plain searcher, on which the first query of a pair runs. */
  readonly s1: IndexSearcher;
  /** An asserting searcher, on which the second query of a pair runs. */
  readonly s2: IndexSearcher;
  /** The reader of both searchers. */
  readonly reader: DirectoryReader;
  /** The letter that is left out of the index, with a hole in its place. */
  readonly stopword: string;
  readonly #random: Random;
  readonly #directory = new ByteBuffersDirectory();

  /** Indexes `numDocs` random documents. */
  constructor(random: Random | number = 0, numDocs = 300) {
    super();
    const choices = (this.#random = forked(random));
    this.stopword = this.randomChar();
    const analyzer = new MockAnalyzer(choices, MockTokenizer.WHITESPACE, false, accepting(this.stopword));
    const writer = new RandomIndexWriter(choices, this.#directory, analyzer);
    for (let id = 0; id < numDocs; id++) {
      const text = Array.from({ length: choices.nextInt(16) }, () => this.randomChar()).join(' ');
      writer.addDocument([
        new StringField('id', `${id}`, Field.Store.NO),
        new TextField('field', text, Field.Store.NO),
      ]);
    }
    for (let i = 0; i < numDocs / 20; i++) writer.deleteDocuments(new Term('id', `${choices.nextInt(numDocs)}`));
    this.reader = writer.getReader();
    writer.close();
    this.s1 = new IndexSearcher(this.reader);
    this.s1.setQueryCache(null);
    this.s2 = new AssertingIndexSearcher(choices, this.reader);
  }

  /** A lower-case letter. Earlier ones are more common, so that terms differ in frequency. */
  randomChar(): string {
    return String.fromCharCode(0x61 + Math.floor(26 * this.#random.nextDouble() ** 2));
  }

  /** A random term of the field `field`. */
  randomTerm(): Term {
    return new Term('field', this.randomChar());
  }

  /** A random query to narrow a search with: a range of terms, or a sloppy phrase, which has two phases. */
  randomFilter(): Query {
    return this.#random.nextBoolean()
      ? TermRangeQuery.newStringRange('field', 'a', this.randomChar(), true, true)
      : new PhraseQuery(100, 'field', this.randomChar(), this.randomChar());
  }

  /** Checks that the queries match the same documents. */
  assertSameSet(q1: Query, q2: Query): void {
    this.assertSubsetOf(q1, q2);
    this.assertSubsetOf(q2, q1);
  }

  /** Checks that `q2` matches all that `q1` does, alone and under filters, and runs {@link QueryUtils.check} on `q1`. */
  assertSubsetOf(q1: Query, q2: Query): void {
    this.#compare(q1, q2, false);
  }

  /** Checks that the queries match the same documents with the same scores, within a relative 1e-5. */
  assertSameScores(q1: Query, q2: Query): void {
    this.#compare(q1, q2, true);
    this.#compare(q2, q1, true);
  }

  #compare(q1: Query, q2: Query, withScores: boolean): void {
    QueryUtils.check(this.#random, q1, this.s1);
    for (const filter of [null, this.randomFilter(), this.randomFilter(), this.randomFilter()]) {
      const [first, second] = [q1, q2].map((query) =>
        filter === null ? query : new BooleanQuery.Builder().add(query, Occur.MUST).add(filter, Occur.FILTER).build(),
      );
      const others = allMatches(this.s2, second);
      for (const [doc, score] of allMatches(this.s1, first)) {
        const other = others.get(doc) ?? fail(`document ${doc} matches ${first}, but not ${second}`);
        if (withScores && !nearlyEqual(score, other)) {
          fail(`document ${doc} scores ${score} for ${first}, but ${other} for ${second}`);
        }
      }
    }
  }

  /** Releases the index. */
  close(): void {
    closeAll([this.reader, this.#directory]);
  }
}
