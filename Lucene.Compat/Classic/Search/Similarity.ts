import type { FieldInvertState } from '../Index/FieldInvertState';
import { UnsupportedOperationException } from '../../../Lucene/Util/Exceptions';
import { SmallFloat } from '../../../Lucene/Util/SmallFloat';
import type { Term } from '../Index/Term';
import { Explanation } from '../../Common/Results/Explanation';
import type { Searcher } from './Searcher';
import { idfFormOf, type IdfForm } from './Lowering/idfForms';

const fround = Math.fround;

/** Holds the default similarity. `DefaultSimilarity` puts itself here as it loads. */
export const defaults = {} as { similarity: Similarity };

/** The terms, and lists of them, that a user's `idf` is being asked about. */
const asked = new Set<object>();

/**
 * The factors of TF-IDF scoring. Most programs extend `DefaultSimilarity` and override a few. Results are rounded to
 * float by the caller. For the norm of a field, override either `computeNorm` or the older `lengthNorm`.
 *
 * Modern replacement: `TFIDFSimilarity` of `lucene-ts`, or its default `BM25Similarity`.
 */
export abstract class Similarity {
  /** The document number that `scorePayload` gets where none is known. */
  static readonly NO_DOC_ID_PROVIDED: number = -1;

  /** Sets the similarity of searchers and writers that are made from now on. */
  static setDefault(similarity: Similarity): void {
    defaults.similarity = similarity;
  }

  /** The similarity of new searchers and writers. */
  static getDefault(): Similarity {
    return defaults.similarity;
  }

  /** The factor that a norm byte stands for, in the stock encoding. */
  static decodeNorm(norm: number): number {
    return SmallFloat.byte315ToFloat(norm);
  }

  /** The signed norm byte for `factor`, in the stock encoding, which keeps three significant bits. */
  static encodeNorm(factor: number): number {
    return SmallFloat.floatToByte315(factor);
  }

  /** `decodeNorm` of every unsigned byte. */
  static getNormDecoder(): Float32Array {
    return Float32Array.from({ length: 256 }, (_, norm) => SmallFloat.byte315ToFloat(norm));
  }

  /** The factor that a norm byte stands for. */
  decodeNormValue(norm: number): number {
    return SmallFloat.byte315ToFloat(norm);
  }

  /** The signed norm byte for `factor`. */
  encodeNormValue(factor: number): number {
    return SmallFloat.floatToByte315(factor);
  }

  /** The factor that is stored for `field` of a document as it is indexed, boosts included. */
  computeNorm(field: string, state: FieldInvertState): number {
    return fround(state.getBoost() * fround(this.lengthNorm(field, state.getLength())));
  }

  /** The factor for a field of `numTokens` tokens, without boosts. */
  lengthNorm(_field: string, _numTokens: number): number {
    throw new UnsupportedOperationException(
      `${this.constructor.name} has no lengthNorm: please use computeNorm instead`,
    );
  }

  /** The factor that makes the scores of different queries comparable. */
  abstract queryNorm(sumOfSquaredWeights: number): number;

  /** The factor for a term or phrase that occurs `freq` times in a document. */
  abstract tf(freq: number): number;

  /** How much a sloppy phrase match that is `distance` moves from exact adds to the frequency. */
  abstract sloppyFreq(distance: number): number;

  /**
   * The factor for a term that `docFreq` of `numDocs` documents have. Up to Lucene 2.9 it also took a term or
   * several, with a searcher: an override that uses its parameters as such is called with them.
   */
  abstract idf(docFreq: number | Term | Iterable<Term>, numDocs: number | Searcher): number;

  /** The factor for a document that matches `overlap` of the `maxOverlap` clauses of a boolean query. */
  abstract coord(overlap: number, maxOverlap: number): number;

  /** The inverse document frequency of a term, or the sum for the terms of a phrase, with the statistics behind it. */
  idfExplain(terms: Term | Iterable<Term>, searcher: Searcher, docFreq?: number): Explanation.IDFExplanation {
    const maxDoc = searcher.maxDoc();
    if (!(Symbol.iterator in terms)) {
      const count = docFreq ?? searcher.docFreq(terms);
      return new Idf(this.$termIdf(terms, searcher, count), () => `idf(docFreq=${count}, maxDocs=${maxDoc})`);
    }
    const phrase = [...terms];
    const counts = phrase.map((term) => searcher.docFreq(term));
    const sum =
      (asked.has(terms) ? null : this.$askOldIdf(phrase, searcher, ['terms'])) ??
      phrase.reduce((idf, term, i) => fround(idf + this.$termIdf(term, searcher, counts[i])), 0);
    return new Idf(sum, () => phrase.map((term, i) => ` ${term.text()}=${counts[i]}`).join(''));
  }

  private $termIdf(term: Term, searcher: Searcher, docFreq: number): number {
    const old = this.$askOldIdf(term, searcher, ['term', 'either']);
    if (old !== null) return old;
    // In Java, an override for terms leaves the form with numbers as it was inherited.
    let owner = this as Similarity;
    while (idfFormOf(owner.idf).startsWith('term')) owner = Object.getPrototypeOf(owner) as Similarity;
    return fround(owner.idf.call(this, docFreq, searcher.maxDoc()));
  }

  /** What a user's `idf` of one of `forms` gives. Null if there is none, or if it is what called `idfExplain`. */
  private $askOldIdf(subject: Term | Term[], searcher: Searcher, forms: readonly IdfForm[]): number | null {
    if (asked.has(subject) || !forms.includes(idfFormOf(this.idf))) return null;
    asked.add(subject);
    try {
      return fround(this.idf(subject, searcher));
    } finally {
      asked.delete(subject);
    }
  }

  /**
   * The factor for a payload of a match, 1 by default. An override takes either all seven parameters or, as in Lucene
   * 2.3 and 2.4, `(fieldName, payload, offset, length)`.
   */
  scorePayload(
    _docId: number | string,
    _fieldName: string | Uint8Array | null,
    _start: number,
    _end: number,
    _payload?: Uint8Array | null,
    _offset?: number,
    _length?: number,
  ): number {
    return 1;
  }
}

class Idf extends Explanation.IDFExplanation {
  constructor(
    private readonly value: number,
    private readonly describe: () => string,
  ) {
    super();
  }

  getIdf(): number {
    return this.value;
  }

  explain(): string {
    return this.describe();
  }
}
