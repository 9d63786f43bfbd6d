import {
  IndexOutOfBoundsException,
  NoSuchElementException,
  RuntimeException,
  UnsupportedOperationException,
} from '../../../Lucene/Util/Exceptions';
import type { Document } from '../Documents/Document';
import type { Filter } from './Filter';
import type { Searcher } from './Searcher';
import type { Sort } from './Sorting/Sort';
import type { Weight } from './Weight';

const fround = Math.fround;

const FIRST_BATCH = 100;
const CACHED_DOCUMENTS = 200;

/**
 * A hit is gone because its document was deleted after the search.
 *
 * Modern replacement: none is needed, as the readers of `lucene-ts` never change.
 */
export class ConcurrentModificationException extends RuntimeException {}

/**
 * The ranked matches of a search, as Lucene up to 2.9 returned them. Reading past those fetched so far searches again
 * for twice as many. Scores are scaled down so that none exceeds 1.
 *
 * Modern replacement: `TopDocs` of `lucene-ts`, with `searchAfter` for further pages.
 */
export class Hits implements Iterable<Hit> {
  readonly #searcher: Searcher;
  readonly #fetch: (n: number) => ReturnType<Searcher['runTop']>;
  readonly #ids: number[] = [];
  readonly #scores: number[] = [];
  /** By hit number, least recently used first. */
  readonly #documents = new Map<number, Document>();
  readonly #firstLength: number;
  #length = 0;

  /** @internal */
  constructor(searcher: Searcher, weight: Weight, filter: Filter | null, sort: Sort | null) {
    this.#searcher = searcher;
    this.#fetch = (n) => searcher.runTop(weight, filter, n, sort);
    this.#fetchUpTo(FIRST_BATCH);
    this.#firstLength = this.#length;
  }

  /** The exact number of matches. It falls if documents that were not yet fetched are deleted. */
  length(): number {
    return this.#length;
  }

  /** The stored fields of hit `n`. The last 200 are cached. */
  doc(n: number): Document {
    const id = this.id(n);
    const documents = this.#documents;
    const document = documents.get(n) ?? this.#searcher.doc(id);
    documents.delete(n);
    documents.set(n, document);
    if (documents.size > CACHED_DOCUMENTS) documents.delete(documents.keys().next().value as number);
    return document;
  }

  /** The scaled score of hit `n`. */
  score(n: number): number {
    this.#reach(n);
    return this.#scores[n];
  }

  /** The document number of hit `n`. */
  id(n: number): number {
    this.#reach(n);
    return this.#ids[n];
  }

  /** Walks the hits with `hasNext` and `next`. */
  iterator(): HitIterator {
    return new HitIterator(this);
  }

  /** Walks the hits. */
  [Symbol.iterator](): Iterator<Hit> {
    return this.iterator()[Symbol.iterator]();
  }

  #reach(n: number): void {
    if (!Number.isInteger(n) || n < 0 || n >= this.#firstLength) {
      throw new IndexOutOfBoundsException(`Not a valid hit number: ${n}`);
    }
    if (n >= this.#ids.length) this.#fetchUpTo(2 * n);
    if (n >= this.#ids.length) throw new ConcurrentModificationException(`Not a valid hit number: ${n}`);
  }

  /** Hits keep their numbers once fetched, even if their documents have since been deleted. */
  #fetchUpTo(count: number): void {
    const top = this.#fetch(count);
    const scale = top.getMaxScore() > 1 ? fround(1 / top.getMaxScore()) : 1;
    const vanished = new Set(this.#ids);
    for (const { doc, score } of top.scoreDocs) {
      if (vanished.delete(doc)) continue;
      this.#ids.push(doc);
      this.#scores.push(fround(score * scale));
    }
    this.#length = top.totalHits + vanished.size;
  }
}

/**
 * One of `Hits`, whose document is loaded when first needed.
 *
 * Modern replacement: `ScoreDoc` of `lucene-ts`.
 */
export class Hit {
  readonly #hits: Hits;
  readonly #n: number;
  #document: Document | null = null;

  /** Hit number `hitNumber` of `hits`. */
  constructor(hits: Hits, hitNumber: number) {
    this.#hits = hits;
    this.#n = hitNumber;
  }

  /** The stored fields. */
  getDocument(): Document {
    return (this.#document ??= this.#hits.doc(this.#n));
  }

  /** The scaled score. */
  getScore(): number {
    return this.#hits.score(this.#n);
  }

  /** The document number. */
  getId(): number {
    return this.#hits.id(this.#n);
  }

  /** The boost of the retrieved document, which is always 1. */
  getBoost(): number {
    return this.getDocument().getBoost();
  }

  /** The first stored value of the field `name`, or null. */
  get(name: string): string | null {
    return this.getDocument().get(name);
  }

  /** The hit number, and whether the document is loaded. */
  toString(): string {
    return `Hit<Hits [${this.#n}] ${this.#document === null ? 'unresolved' : 'resolved'}>`;
  }
}

/**
 * Walks `Hits` in the manner of a Java iterator.
 *
 * Modern replacement: `for...of` over `TopDocs.scoreDocs` of `lucene-ts`.
 */
export class HitIterator implements Iterable<Hit> {
  readonly #hits: Hits;
  #position = 0;

  /** Starts before the first of `hits`. */
  constructor(hits: Hits) {
    this.#hits = hits;
  }

  /** Whether a hit is left. */
  hasNext(): boolean {
    return this.#position < this.#hits.length();
  }

  /** The next hit. */
  next(): Hit {
    if (!this.hasNext()) throw new NoSuchElementException(`All ${this.length()} hits have been read`);
    return new Hit(this.#hits, this.#position++);
  }

  /** Throws: hits cannot be removed. */
  remove(): void {
    throw new UnsupportedOperationException('Hits cannot be removed; delete the document with an IndexWriter');
  }

  /** The number of all hits. */
  length(): number {
    return this.#hits.length();
  }

  /** Walks the remaining hits. */
  *[Symbol.iterator](): Iterator<Hit> {
    while (this.hasNext()) yield this.next();
  }
}
