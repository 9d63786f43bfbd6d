import { floatToString } from '../../../Lucene/Util/JavaNumbers';
import { ScoreDoc } from './ScoreDoc';

/** A hit of a sorted search. Modern replacement: `FieldDoc` of `lucene-ts`. */
export class FieldDoc extends ScoreDoc {
  /** The value for each criterion of the sort; null if the search did not fill them in. */
  fields: unknown[];

  /** A hit with the given contents. */
  constructor(doc: number, score: number, fields: unknown[] | null = null, shardIndex = -1) {
    super(doc, score, shardIndex);
    this.fields = fields as unknown[];
  }

  /** The hit and its values. */
  override toString(): string {
    const print = (value: unknown): string =>
      typeof value === 'number' && !Number.isInteger(value) && Math.fround(value) === value
        ? floatToString(value)
        : String(value);
    return `${super.toString()}[${(this.fields ?? []).map(print).join(', ')}]`;
  }
}
