import { ScoreDoc } from '../ScoreDoc';

/** A hit of a sorted search. Pass the last of a page to `searchAfter` for the next. */
export class FieldDoc extends ScoreDoc {
  /** Its value for each sort field: a `number`, a `bigint` for a long, a `BytesRef` or null for text. */
  fields: unknown[];

  /** A hit with these sort values. */
  constructor(doc: number, score: number, fields: unknown[] | null = null, shardIndex = -1) {
    super(doc, score, shardIndex);
    this.fields = fields as unknown[];
  }

  /** The hit and its sort values. */
  override toString(): string {
    return `${super.toString()} fields=${this.fields == null ? null : `[${this.fields.map(String).join(', ')}]`}`;
  }
}
