import type { Document as CoreDocument } from '../../../../Lucene/Documents/Document';
import { StoredValue } from '../../../../Lucene/Documents/StoredValue';
import { UntranslatableException } from '../../../../Lucene/Remote/errors';
import { defineLoweringsLater, nameOf } from '../../../../Lucene/Remote/Lowering';
import type { OpenSearchSearcher } from '../../../../Lucene/Remote/OpenSearchSearcher';
import type { RemoteScoreDoc } from '../../../../Lucene/Remote/RemoteTopDocs';
import type { Explanation as CoreExplanation } from '../../../../Lucene/Search/Explanation';
import { BytesRef } from '../../../../Lucene/Util/BytesRef';
import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import { Document } from '../../Documents/Document';
import { Field } from '../../Documents/Field';
import type { Fieldable } from '../../Documents/Fieldable';
import { type FieldSelector, FieldSelectorResult } from '../../Documents/FieldSelector';
import { NumericField } from '../../Documents/NumericField';
import type { Term } from '../../Index/Term';
import { ComplexExplanation } from '../../../Common/Results/ComplexExplanation';
import type { Explanation } from '../../../Common/Results/Explanation';
import type { Filter } from '../Filter';
import { MatchAllDocsQuery } from '../Queries/MatchAllDocsQuery';
import { TermQuery } from '../Queries/TermQuery';
import type { Query } from '../Query';
import { ScoreDoc } from '../../../Common/Results/ScoreDoc';
import { FieldDoc } from '../../../Common/Results/FieldDoc';
import type { Sort } from '../Sorting/Sort';
import { TopFieldDocs } from '../Sorting/TopFieldDocs';
import { TopDocs } from '../TopDocs';
import { Weight } from '../Weight';

// eslint-disable-next-line @typescript-eslint/no-require-imports -- only a program that uses a cluster needs them
defineLoweringsLater(() => require('./lowerings').defineLowerings());

function toField(name: string, stored: StoredValue): Fieldable {
  const { Type } = StoredValue;
  const type = stored.getType();
  if (type === Type.STRING) return new Field(name, stored.getStringValue(), Field.Store.YES, Field.Index.NO);
  if (type === Type.BINARY) return new Field(name, BytesRef.deepCopyOf(stored.getBinaryValue()).bytes);
  const field = new NumericField(name, Field.Store.YES, false);
  if (type === Type.INTEGER) return field.setIntValue(stored.getIntValue());
  if (type === Type.LONG) return field.setLongValue(stored.getLongValue());
  return type === Type.FLOAT
    ? field.setFloatValue(stored.getFloatValue())
    : field.setDoubleValue(stored.getDoubleValue());
}

function toDocument(stored: CoreDocument, selector?: FieldSelector | null): Document {
  const document = new Document();
  for (const field of stored) {
    const choice = selector ? (selector.accept(field.name()) ?? FieldSelectorResult.NO_LOAD) : FieldSelectorResult.LOAD;
    if (choice === FieldSelectorResult.SIZE || choice === FieldSelectorResult.SIZE_AND_BREAK) {
      throw new UntranslatableException(`FieldSelectorResult.${choice.name()}`, 'load the field and measure it');
    }
    if (choice !== FieldSelectorResult.NO_LOAD) document.add(toField(field.name(), field.storedValue() as StoredValue));
    if (choice === FieldSelectorResult.LOAD_AND_BREAK) break;
  }
  return document;
}

function toExplanation(core: CoreExplanation): Explanation {
  const explanation = new ComplexExplanation(core.isMatch(), core.getValue(), core.getDescription());
  for (const detail of core.getDetails()) explanation.addDetail(toExplanation(detail));
  return explanation;
}

function queryOf(query: Query | Weight): Query {
  return query instanceof Weight ? query.getQuery() : query;
}

/**
 * The calls of a `Searchable`, answered by an OpenSearch cluster where Java used RMI. Each returns a promise, so this
 * cannot be part of a `MultiSearcher`; an alias over several indexes does that job. Scores are the cluster's BM25.
 * Modern replacement: `OpenSearchSearcher` of `lucene-ts/opensearch`.
 */
export class RemoteSearchable {
  readonly #searcher: OpenSearchSearcher;
  readonly #origins = new WeakMap<ScoreDoc, RemoteScoreDoc>();

  /** Takes over a searcher from `OpenSearchSearcher.open`. */
  constructor(searcher: OpenSearchSearcher) {
    if (typeof searcher?.docs !== 'function') {
      throw new IllegalArgumentException(
        'a RemoteSearchable serves no local index: copy that with "lucene-ts push", and pass await OpenSearchSearcher.open(url)',
      );
    }
    this.#searcher = searcher;
  }

  /** The best `n` hits. */
  search(query: Query | Weight, n: number): Promise<TopDocs>;
  /** The best `n` hits that pass the filter. */
  search(query: Query | Weight, filter: Filter | null, n: number): Promise<TopDocs>;
  /** The first `n` hits in the order of `sort`. */
  search(query: Query | Weight, filter: Filter | null, n: number, sort: Sort): Promise<TopFieldDocs>;
  async search(query: Query | Weight, filter: Filter | number | null, n?: number, sort?: Sort): Promise<TopDocs> {
    if (typeof filter === 'number') return this.searchAfter(null, query, null, filter, n as Sort | undefined);
    if (typeof n !== 'number') {
      throw new UntranslatableException(
        nameOf(Object(n ?? filter) as object),
        'a collector cannot run there; ask for a number of hits',
      );
    }
    return this.searchAfter(null, query, filter, n, sort);
  }

  /** The `n` hits that follow `after`, a hit that this object returned for the same query, filter and sort. */
  async searchAfter(
    after: ScoreDoc | null,
    query: Query | Weight,
    filter: Filter | null,
    n: number,
    sort?: Sort,
  ): Promise<TopDocs> {
    const origin = after && this.#origins.get(after);
    if (origin === undefined)
      throw new IllegalArgumentException(`${String(after)} is not a hit of this RemoteSearchable`);
    const { totalHits, scoreDocs } = await this.#searcher.searchAfter(origin, queryOf(query), n, { filter, sort });
    const hits = scoreDocs.map((found) => {
      const values = found.fields.map((value) => (value instanceof BytesRef ? value.utf8ToString() : value));
      const hit = sort ? new FieldDoc(found.doc, found.score, values) : new ScoreDoc(found.doc, found.score);
      this.#origins.set(hit, found);
      return hit;
    });
    if (sort) return new TopFieldDocs(totalHits.value, hits, sort.getSort());
    return new TopDocs(totalHits.value, hits, after ? NaN : hits[0]?.score);
  }

  /** The stored fields of a recent hit, by its `doc`. */
  async doc(n: number, fieldSelector?: FieldSelector | null): Promise<Document> {
    return toDocument(await this.#searcher.doc(n), fieldSelector);
  }

  /** How many documents have the term. Deleted ones do not count. */
  async docFreq(term: Term): Promise<number> {
    return this.#searcher.count(new TermQuery(term));
  }

  /** `docFreq` for each of the terms. */
  async docFreqs(terms: readonly Term[]): Promise<Int32Array> {
    const counts = new Int32Array(terms.length);
    for (let i = 0; i < terms.length; i++) counts[i] = await this.docFreq(terms[i]);
    return counts;
  }

  /** How many documents the index has. It is no bound on the numbers of hits. */
  async maxDoc(): Promise<number> {
    return this.#searcher.count(new MatchAllDocsQuery());
  }

  /** The query itself: each shard rewrites it when it runs. */
  async rewrite(query: Query): Promise<Query> {
    return query;
  }

  /** How the cluster arrives at the score of a recent hit. */
  async explain(query: Query | Weight, doc: number): Promise<Explanation> {
    return toExplanation(await this.#searcher.explain(queryOf(query), doc));
  }

  /** Closes the searcher. */
  close(): Promise<void> {
    return this.#searcher.close();
  }
}
