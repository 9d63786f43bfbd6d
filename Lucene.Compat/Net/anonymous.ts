// The classes behind Lucene.NET 4.8's `NewAnonymous` methods, which stand in for Java's anonymous classes.
import type { Analyzer as CoreAnalyzer } from '../../Lucene/Analysis/Analyzer';
import { requireNonNull } from '../../Lucene/Util/Exceptions';
import {
  Analyzer,
  type AtomicReaderContext,
  type Bits,
  Collector,
  DocIdSet,
  type DocIdSetIterator,
  Filter,
  type Reader,
  type Scorer,
} from '../V4';
import { bridgedAs } from './Spelling/facadeRegistry';

const required = <T>(body: T, name: string): T => requireNonNull(body, `${name} must not be null`);

export class AnonymousAnalyzer extends Analyzer {
  readonly #create: (fieldName: string, reader: Reader) => Analyzer.TokenStreamComponents;
  readonly #init: ((fieldName: string, reader: Reader) => Reader) | null;

  constructor(
    createComponents: (fieldName: string, reader: Reader) => Analyzer.TokenStreamComponents,
    initReader: ((fieldName: string, reader: Reader) => Reader) | null,
    reuseStrategy: CoreAnalyzer.ReuseStrategy | undefined,
  ) {
    super(reuseStrategy);
    this.#create = required(createComponents, 'createComponents');
    this.#init = initReader;
  }

  protected override createComponents(fieldName: string, reader: Reader): Analyzer.TokenStreamComponents {
    return this.#create(fieldName, reader);
  }

  protected override initReader(fieldName: string, reader: Reader): Reader {
    return this.#init === null ? reader : this.#init(fieldName, reader);
  }
}

export class AnonymousCollector extends Collector {
  readonly #setScorer: (scorer: Scorer) => void;
  readonly #collect: (doc: number) => void;
  readonly #setNextReader: (context: AtomicReaderContext) => void;
  readonly #acceptsDocsOutOfOrder: () => boolean;

  constructor(
    setScorer: (scorer: Scorer) => void,
    collect: (doc: number) => void,
    setNextReader: (context: AtomicReaderContext) => void,
    acceptsDocsOutOfOrder: () => boolean,
  ) {
    super();
    this.#setScorer = required(setScorer, 'setScorer');
    this.#collect = required(collect, 'collect');
    this.#setNextReader = required(setNextReader, 'setNextReader');
    this.#acceptsDocsOutOfOrder = required(acceptsDocsOutOfOrder, 'acceptsDocsOutOfOrder');
  }

  override setScorer(scorer: Scorer): void {
    this.#setScorer(scorer);
  }

  override collect(doc: number): void {
    this.#collect(doc);
  }

  override setNextReader(context: AtomicReaderContext): void {
    this.#setNextReader(context);
  }

  override acceptsDocsOutOfOrder(): boolean {
    return this.#acceptsDocsOutOfOrder();
  }
}

export class AnonymousFilter extends Filter {
  readonly #getDocIdSet: (context: AtomicReaderContext, acceptDocs: Bits | null) => DocIdSet | null;

  constructor(getDocIdSet: (context: AtomicReaderContext, acceptDocs: Bits | null) => DocIdSet | null) {
    super();
    this.#getDocIdSet = required(getDocIdSet, 'getDocIdSet');
  }

  override getDocIdSet(context: AtomicReaderContext, acceptDocs: Bits | null): DocIdSet | null {
    return this.#getDocIdSet(context, bridgedAs('IBits', acceptDocs));
  }
}

export class AnonymousDocIdSet extends DocIdSet {
  readonly #getIterator: () => DocIdSetIterator | null;
  /** C# tells the functions for `Bits` and `IsCacheable` apart by type, so here their results have to. */
  readonly #others: readonly ((() => Bits | boolean | null) | null | undefined)[];

  constructor(
    getIterator: () => DocIdSetIterator | null,
    others: readonly ((() => Bits | boolean | null) | null | undefined)[],
  ) {
    super();
    this.#getIterator = required(getIterator, 'getIterator');
    this.#others = others;
  }

  override iterator(): DocIdSetIterator | null {
    return this.#getIterator();
  }

  override bits(): Bits | null {
    const bits = this.#others[0]?.() ?? null;
    return typeof bits === 'boolean' ? null : bridgedAs('IBits', bits);
  }

  override isCacheable(): boolean {
    return (this.#others[1] ?? this.#others[0])?.() === true;
  }
}
