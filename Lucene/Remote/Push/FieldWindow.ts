import { PointValues } from '../../Codecs/Api/PointValues';
import { PostingsEnum } from '../../Codecs/Api/PostingsEnum';
import type { FieldInfo } from '../../Codecs/Api/FieldInfo';
import { DocValues } from '../../Codecs/Api/DocValues/DocValues';
import type { NumericDocValues } from '../../Codecs/Api/DocValues/NumericDocValues';
import { DocValuesType } from '../../Documents/DocValuesType';
import type { LeafReader } from '../../Index/LeafReader';
import { grow } from '../../Util/Arrays';
import type { BytesRef } from '../../Util/BytesRef';
import { BINARY_TERMS } from '../Mapping/analysis';
import { type Lose, pointType } from '../Mapping/DocumentEncoder';
import { KINDS } from '../Mapping/numbers';
import { textOf, type Tokens } from '../Mapping/tokenText';

/** A frequency is sent by repeating the term. One that an analyzer set, as `FeatureField` does, can be any int. */
const MAX_BARE_FREQUENCY = 10_000;

/** What the index has of one field in one document. Numbers are in their sortable form, and in ascending order. */
export interface FieldValues {
  tokens: Tokens;
  /** A value may have had no tokens, and still counts for `FieldExistsQuery`. */
  hasNorm: boolean;
  points: (bigint | string)[];
  column: (bigint | string)[];
}

export interface ReadOptions {
  lose: Lose;
  skipsTerm?: (field: string, term: BytesRef) => boolean;
}

/** One field of a run of a segment's documents, turned from term order into document order. */
export class FieldWindow {
  private readonly terms: string[] = [];
  /** A term's number and a position for each token, grouped by document. */
  private tokens = new Int32Array(0);
  private starts: Int32Array | null = null;
  private readonly points = new Map<number, FieldValues['points']>();
  private readonly norms: NumericDocValues | null;
  private readonly columnOf: (doc: number) => FieldValues['column'];

  constructor(
    private readonly leaf: LeafReader,
    readonly info: FieldInfo,
    private readonly from: number,
    private readonly to: number,
    private readonly options: ReadOptions,
  ) {
    this.readPostings();
    this.readPoints();
    this.norms = leaf.getNormValues(info.name);
    this.columnOf = this.openColumn();
  }

  /** Documents must be asked for in order. */
  valuesOf(doc: number): FieldValues {
    const { tokens, starts } = this;
    const order: number[] = [];
    if (starts) for (let i = starts[doc - this.from]; i < starts[doc - this.from + 1]; i++) order.push(2 * i);
    order.sort((a, b) => tokens[a + 1] - tokens[b + 1]);
    const positions = order.map((at, i) => (tokens[at + 1] < 0 ? i : tokens[at + 1]));
    return {
      tokens: { terms: order.map((at) => this.terms[tokens[at]]), positions },
      hasNorm: this.norms?.advanceExact(doc) ?? false,
      points: this.points.get(doc)?.sort((a, b) => Number(a > b) - Number(a < b)) ?? [],
      column: this.columnOf(doc),
    };
  }

  private readPostings(): void {
    const { from, to, options } = this;
    const { name } = this.info;
    const field = this.leaf.terms(name);
    if (field === null) return;
    const [hasPositions, hasFreqs] = [field.hasPositions(), field.hasFreqs()];
    const live = this.leaf.getLiveDocs();
    const starts = (this.starts = new Int32Array(to - from + 2));
    let log: Int32Array = new Int32Array(48);
    let size = 0;
    let postings: PostingsEnum | null = null;
    for (let terms = field.iterator(), term = terms.next(); term !== null; term = terms.next()) {
      if (options.skipsTerm?.(name, term)) continue;
      postings = terms.postings(postings, hasPositions ? PostingsEnum.POSITIONS : PostingsEnum.FREQS);
      let number = -1;
      for (let doc = postings.advance(from); doc < to; doc = postings.nextDoc()) {
        if (live?.get(doc) === false) continue;
        const text = number < 0 ? textOf(term) : '';
        if (text === null) {
          options.lose(name, BINARY_TERMS);
          break;
        }
        if (number < 0) number = this.terms.push(text) - 1;
        let freq = hasFreqs ? postings.freq() : 1;
        if (!hasPositions && freq > MAX_BARE_FREQUENCY) {
          options.lose(name, `term frequencies above ${MAX_BARE_FREQUENCY}`);
          freq = MAX_BARE_FREQUENCY;
        }
        log = grow(log, size + 3 * freq);
        starts[doc - from + 2] += freq;
        for (; freq > 0; freq--) {
          log[size++] = doc - from;
          log[size++] = number;
          log[size++] = hasPositions ? postings.nextPosition() : -1;
        }
      }
    }
    for (let i = 2; i < starts.length; i++) starts[i] += starts[i - 1];
    const tokens = (this.tokens = new Int32Array((2 * size) / 3));
    for (let i = 0; i < size; i += 3) {
      const at = 2 * starts[log[i] + 1]++;
      tokens[at] = log[i + 1];
      tokens[at + 1] = log[i + 2];
    }
  }

  private readPoints(): void {
    const { info, points, from, to } = this;
    const type = pointType(info.getPointDimensionCount(), info.getPointNumBytes(), false);
    if (type === undefined) return;
    const kind = KINDS.get(type)!;
    this.leaf.getPointValues(info.name)?.intersect({
      compare: () => PointValues.Relation.CELL_CROSSES_QUERY,
      visit(doc: number, packed: Uint8Array) {
        if (doc < from || doc >= to) return;
        const value = kind.decode(packed, 0);
        (points.get(doc) ?? points.set(doc, []).get(doc)!).push(typeof value === 'number' ? BigInt(value) : value);
      },
    });
  }

  private openColumn(): (doc: number) => FieldValues['column'] {
    const { name } = this.info;
    const type = this.info.getDocValuesType();
    if (type === DocValuesType.NONE || type === DocValuesType.BINARY) return () => [];
    if (type === DocValuesType.NUMERIC || type === DocValuesType.SORTED_NUMERIC) {
      const values = DocValues.getSortedNumeric(this.leaf, name);
      return (doc) =>
        Array.from({ length: values.advanceExact(doc) ? values.docValueCount() : 0 }, () => values.nextValue());
    }
    const values = DocValues.getSortedSet(this.leaf, name);
    return (doc) => {
      const length = values.advanceExact(doc) ? values.docValueCount() : 0;
      const texts = Array.from({ length }, () => textOf(values.lookupOrd(values.nextOrd())));
      if (texts.includes(null)) this.options.lose(name, BINARY_TERMS);
      return texts.filter((text) => text !== null);
    };
  }
}
