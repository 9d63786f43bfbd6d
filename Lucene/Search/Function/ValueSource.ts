import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { hashOf, identityHashCode, valuesEqual } from '../../Util/Objects';
import { madeBy } from '../../Util/Origins';
import type { IndexSearcher } from '../IndexSearcher';
import type { SortField } from '../Sorting/SortField';
import type { DoubleValues } from './DoubleValues';
import { ComputedDoubles } from './ComputedValues';
import type { FunctionValues } from './FunctionValues';
import { type DoubleValuesSource, type LongValuesSource, StockDoubles, StockLongs } from './ValuesSources';

/** What the sources of one search share: the searcher under `'searcher'`, and what each has prepared under itself. */
export type ValueContext = Map<unknown, unknown>;

/** A function of a document, for `FunctionQuery`. New code can use the leaner `DoubleValuesSource`. */
export abstract class ValueSource {
  /** A context for a search by `searcher`. */
  static newContext(searcher: IndexSearcher): ValueContext {
    return new Map([['searcher', searcher]]);
  }

  /** The values of `source`; documents without one get 0. */
  static fromDoubleValuesSource(source: DoubleValuesSource): ValueSource {
    return new FromDoubles(source);
  }

  /** The values in one segment. */
  abstract getValues(context: ValueContext, readerContext: LeafReaderContext): FunctionValues;

  /** The function as text, such as `sum(int(a),const(1.0))`. */
  abstract description(): string;

  /** Prepares for a search. A source made of others must pass the call on. */
  createWeight(context: ValueContext, searcher: IndexSearcher): void {
    for (const part of this.parts() ?? []) if (part instanceof ValueSource) part.createWeight(context, searcher);
  }

  /** Whether `other` is the same function. A source of your own equals only itself unless you override this. */
  equals(other: unknown): boolean {
    if (!(other instanceof ValueSource) || other.constructor !== this.constructor) return false;
    return this === other || (this.parts() !== null && valuesEqual(this.parts(), other.parts()));
  }

  /** A hash on which equal sources agree. */
  hashCode(): number {
    return this.parts() === null ? identityHashCode(this) : hashOf(this.constructor.name, this.parts());
  }

  /**
   * The inner sources and constants that define a stock source.
   * @internal
   */
  protected parts(): readonly unknown[] | null {
    return null;
  }

  /** The description. */
  toString(): string {
    return this.description();
  }

  /** The values as doubles; documents without one get 0. */
  asDoubleValuesSource(): DoubleValuesSource {
    return asDoubles(this, null);
  }

  /** The values as longs; documents without one have none. */
  asLongValuesSource(): LongValuesSource {
    return asLongs(this, null);
  }

  /** Sorts by the values, as doubles. */
  getSortField(reverse: boolean): SortField {
    return this.asDoubleValuesSource().getSortField(reverse);
  }
}

function prepare(source: ValueSource, searcher: IndexSearcher): ValueContext {
  const context = ValueSource.newContext(searcher);
  source.createWeight(context, searcher);
  return context;
}

function valuesWithScores(
  source: ValueSource,
  prepared: ValueContext | null,
  leaf: LeafReaderContext,
  scores: DoubleValues | null,
): FunctionValues {
  return source.getValues(new Map(prepared).set('scores', scores), leaf);
}

export function asDoubles(source: ValueSource, prepared: ValueContext | null): DoubleValuesSource {
  const made = new StockDoubles({
    identity: ['function', source],
    describe: () => source.toString(),
    needsScores: source instanceof FromDoubles && source.source.needsScores(),
    values: (leaf, scores) => {
      const values = valuesWithScores(source, prepared, leaf, scores);
      let current = -1;
      return { advanceExact: (doc) => (current = doc) >= 0, doubleValue: () => values.doubleVal(current) };
    },
    isCacheable: () => false,
    rewrite: (searcher) => asDoubles(source, prepare(source, searcher)),
    explain: (leaf, doc, score) =>
      valuesWithScores(source, prepared, leaf, {
        advanceExact: () => true,
        doubleValue: () => score.getValue(),
      }).explain(doc),
  });
  return madeBy(made, asDoubles, source, prepared);
}

export function asLongs(source: ValueSource, prepared: ValueContext | null): LongValuesSource {
  const made = new StockLongs({
    identity: ['function', source],
    describe: () => source.toString(),
    values: (leaf, scores) => {
      const values = valuesWithScores(source, prepared, leaf, scores);
      let current = -1;
      return { advanceExact: (doc) => values.exists((current = doc)), longValue: () => values.longVal(current) };
    },
    isCacheable: () => false,
    rewrite: (searcher) => asLongs(source, prepare(source, searcher)),
  });
  return madeBy(made, asLongs, source, prepared);
}

export class FromDoubles extends ValueSource {
  constructor(readonly source: DoubleValuesSource) {
    super();
  }

  getValues(context: ValueContext, leaf: LeafReaderContext): FunctionValues {
    const searcher = context.get('searcher') as IndexSearcher | undefined;
    const source = searcher === undefined ? this.source : this.source.rewrite(searcher);
    const values = source.getValues(leaf, (context.get('scores') as DoubleValues | undefined) ?? null);
    return new ComputedDoubles(this, {
      value: (doc) => (values.advanceExact(doc) ? Number(values.doubleValue()) : 0),
      exists: (doc) => values.advanceExact(doc),
      describe: () => this.description(),
    });
  }

  description(): string {
    return this.source.toString();
  }

  protected override parts(): readonly unknown[] {
    return [this.source];
  }
}
