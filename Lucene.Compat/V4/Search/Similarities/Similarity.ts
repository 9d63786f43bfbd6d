import { NormEncoding } from '../../../../Lucene/Codecs/Api/NormEncoding';
import { LeafSimScorer } from '../../../../Lucene/Search/Bulk/LeafSimScorer';
import { Similarity as CoreSimilarity } from '../../../../Lucene/Search/Similarities/Similarity';
import type { BytesRef } from '../../../../Lucene/Util/BytesRef';
import { floatToString } from '../../../../Lucene/Util/JavaNumbers';
import { SmallFloat } from '../../../../Lucene/Util/SmallFloat';
import { Explanation, withDetails } from '../../../Common/Results/Explanation';
import type { FieldInvertState } from '../../Index/FieldInvertState';
import { type AtomicReaderContext, leafIn } from '../../Index/ReaderContexts';
import type { CollectionStatistics, TermStatistics } from '../Statistics';

const fround = Math.fround;

/** Term statistics, given one by one or as one array. */
export type TermStatisticsList = (TermStatistics | readonly TermStatistics[])[];

/** A scoring model. Modern replacement: `Similarity`, which has neither coord nor a query norm. */
export abstract class Similarity {
  /** The factor for matching `overlap` of a Boolean query's `maxOverlap` clauses. */
  coord(_overlap: number, _maxOverlap: number): number {
    return 1;
  }

  /** The factor that makes the scores of different queries comparable. */
  queryNorm(_valueForNormalization: number): number {
    return 1;
  }

  /** The number to keep for a field of a document. One that fits a signed byte takes least space. */
  abstract computeNorm(state: FieldInvertState): number | bigint;

  /** What the scores of a term or phrase have in common. An override that declares the statistics as one array gets an array. */
  abstract computeWeight(
    queryBoost: number,
    collectionStats: CollectionStatistics,
    ...termStats: TermStatisticsList
  ): Similarity.SimWeight;

  /** What scores the documents of one segment. */
  abstract simScorer(weight: Similarity.SimWeight, context: AtomicReaderContext): Similarity.SimScorer;
}

export namespace Similarity {
  /** What the scores of a term or phrase have in common. Modern replacement: `Similarity.SimScorer`, which holds it. */
  export abstract class SimWeight {
    /** The share of the sum from which the query norm is computed. */
    abstract getValueForNormalization(): number;

    /** Takes the query norm, and the product of the enclosing queries' boosts. */
    abstract normalize(queryNorm: number, topLevelBoost: number): void;

    /**
     * Whether scores are positive, and grow with the frequency and the norm.
     * @internal
     */
    $isMonotonic?(): boolean;
  }

  /** Scores the documents of one segment. Modern replacement: `Similarity.SimScorer`, which is given the norm in place of the document. */
  export abstract class SimScorer {
    /** The score of a document with this frequency. */
    abstract score(doc: number, freq: number): number;

    /** What a sloppy match at this distance adds to the frequency. */
    abstract computeSlopFactor(distance: number): number;

    /** The factor of a payload. */
    abstract computePayloadFactor(doc: number, start: number, end: number, payload: BytesRef): number;

    /** How a document gets its score. */
    explain(doc: number, freq: Explanation): Explanation {
      return withDetails(
        new Explanation(this.score(doc, freq.getValue()), `${scoreHeading(doc, freq)}, with freq of:`),
        freq,
      );
    }
  }
}

/** The start of a score's description. */
export function scoreHeading(doc: number, freq: Explanation, model = ''): string {
  return `score(${model}doc=${doc},${model && ' '}freq=${floatToString(freq.getValue())})`;
}

/** Calls `computeWeight` in the form that the similarity declares. */
export function weigh(
  similarity: Similarity,
  boost: number,
  field: CollectionStatistics,
  terms: readonly TermStatistics[],
): Similarity.SimWeight {
  return similarity.computeWeight.length > 2
    ? similarity.computeWeight(boost, field, terms)
    : similarity.computeWeight(boost, field, ...terms);
}

/** The stock value of a sloppy match. */
export function inverseDistance(distance: number): number {
  return fround(1 / (distance + 1));
}

/** A model that needs only the frequency and the norm, which lets the core score it a block at a time. */
export interface NormModel {
  formula: CoreSimilarity.SimScorer;

  explain(doc: number, freq: Explanation, norm: number): Explanation;

  sloppyFreq(distance: number): number;

  scorePayload(doc: number, start: number, end: number, payload: BytesRef): number;
}

export class NormScorer extends Similarity.SimScorer {
  readonly leaf: LeafSimScorer;

  constructor(
    context: AtomicReaderContext,
    field: string,
    readonly model: NormModel,
  ) {
    super();
    this.leaf = new LeafSimScorer(model.formula, leafIn(context), field, true, NormEncoding.CLASSIC);
  }

  score(doc: number, freq: number): number {
    return this.leaf.score(doc, freq);
  }

  computeSlopFactor(distance: number): number {
    return fround(this.model.sloppyFreq(distance));
  }

  computePayloadFactor(doc: number, start: number, end: number, payload: BytesRef): number {
    return fround(this.model.scorePayload(doc, start, end, payload));
  }

  override explain(doc: number, freq: Explanation): Explanation {
    return this.model.explain(doc, freq, this.leaf.norm(doc));
  }
}

/** A function of frequency and norm as a scorer of the core. */
export class Formula extends CoreSimilarity.SimScorer {
  constructor(private readonly compute: (freq: number, norm: number) => number) {
    super();
  }

  score(freq: number, norm: number): number {
    return this.compute(freq, norm);
  }
}

/** The signed byte that stands for a boost over the root of a length. */
export function lengthByte(boost: number, length: number): number {
  return (SmallFloat.floatToByte315(fround(boost / fround(Math.sqrt(length)))) << 24) >> 24;
}

/** The length that such a byte stands for. */
export function lengthOfByte(norm: number): number {
  const factor = SmallFloat.byte315ToFloat(norm);
  return fround(1 / fround(factor * factor));
}

/** One idf as it is, or several as their sum. */
export function sumOfIdfs(parts: Explanation[]): Explanation {
  return withDetails(
    new Explanation(
      parts.reduce((sum, part) => fround(sum + part.getValue()), 0),
      'idf(), sum of:',
    ),
    ...parts,
  );
}

/** Describes the idf of one term. */
export function idfOfTerm(idf: number, field: CollectionStatistics, term: TermStatistics): Explanation {
  return new Explanation(idf, `idf(docFreq=${term.docFreq()}, maxDocs=${field.maxDoc()})`);
}
