import { NormEncoding } from '../../Codecs/Api/NormEncoding';
import { type FieldNorms, NEUTRAL_CLASSIC_NORM } from '../../Codecs/Norms/FieldNorms';
import { normsOf, NormValues } from '../../Codecs/Norms/NormValues';
import type { LeafReader } from '../../Index/LeafReader';
import type { Explanation } from '../Explanation';
import type { Similarity } from '../Similarities/Similarity';
import type { ScoreKernel } from './ScoreKernel';

const fround = Math.fround;
const translatedTables = new WeakMap<Float32Array, Float32Array>();

function translated(table: Float32Array, translation: Uint8Array): Float32Array {
  let result = translatedTables.get(table);
  if (result === undefined)
    translatedTables.set(table, (result = Float32Array.from(translation, (norm) => table[norm])));
  return result;
}

/** A similarity's scorer joined with the norms of one segment. */
export class LeafSimScorer {
  /** @internal */
  readonly norms: FieldNorms | null = null;
  /** From the stored norms to those of the similarity, if their encodings differ. */
  private readonly translation: Uint8Array | null = null;
  private readonly classic: boolean;

  /** Scores `field` of `reader`. Norms are read only if `needsScores`. */
  constructor(scorer: Similarity.SimScorer, reader: LeafReader, field: string, needsScores: boolean);
  /** @internal */
  constructor(
    scorer: Similarity.SimScorer,
    reader: LeafReader,
    field: string,
    needsScores: boolean,
    encoding: NormEncoding,
  );
  constructor(
    private readonly scorer: Similarity.SimScorer,
    reader: LeafReader,
    field: string,
    needsScores: boolean,
    encoding: NormEncoding = NormEncoding.LENGTH,
  ) {
    this.classic = encoding === NormEncoding.CLASSIC;
    const values = needsScores ? reader.getNormValues(field) : null;
    if (values == null) return;
    this.norms =
      values instanceof NormValues
        ? values.norms
        : normsOf(values, reader.maxDoc(), reader.getFieldInfos().fieldInfo(field)?.normEncoding ?? encoding);
    if (this.norms.encoding !== encoding) this.translation = encoding.fromOther();
  }

  /** The similarity's scorer. */
  getSimScorer(): Similarity.SimScorer {
    return this.scorer;
  }

  /** The score of `doc` for a frequency. */
  score(doc: number, freq: number): number {
    return fround(this.scorer.score(freq, this.norm(doc)));
  }

  /** How `score` comes about. */
  explain(doc: number, freq: Explanation): Explanation {
    return this.scorer.explain(freq, this.norm(doc));
  }

  /**
   * The norm of `doc` as the similarity reads it.
   * @internal
   */
  norm(doc: number): number {
    return this.norms === null ? this.neutralNorm() : this.fromStored(this.norms.get(doc));
  }

  private neutralNorm(): number {
    return this.classic ? NEUTRAL_CLASSIC_NORM : 1;
  }

  private fromStored(norm: number): number {
    return this.translation === null ? norm : (this.translation[norm & 0xff] << 24) >> 24;
  }

  /**
   * The score for a frequency and a norm byte as the index stores it.
   * @internal
   */
  scoreStored(freq: number, norm: number): number {
    return fround(this.scorer.score(freq, this.fromStored((norm << 24) >> 24)));
  }

  /**
   * No document with at most this frequency scores higher.
   * @internal
   */
  bound(freq: number): number {
    const bestNorm = this.norms === null ? this.neutralNorm() : this.classic ? -1 : this.translation === null ? 1 : 0;
    return fround(this.scorer.score(freq, bestNorm));
  }

  /**
   * The scorer's kernel with a table by stored norm, or null if it has none.
   * @internal
   */
  kernel(): ScoreKernel | null {
    const kernel = this.norms?.wide == null ? this.scorer.kernel() : null;
    if (kernel === null || this.translation === null) return kernel;
    return { kind: kernel.kind, weight: kernel.weight, table: translated(kernel.table, this.translation) };
  }
}
