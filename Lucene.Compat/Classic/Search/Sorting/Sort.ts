import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import { hashOf, valuesEqual } from '../../../../Lucene/Util/Objects';
import type { IndexReader } from '../../Index/IndexReader';
import type { TopDocs } from '../TopDocs';
import { FieldDoc } from '../../../Common/Results/FieldDoc';
import { SortField } from './SortField';
import { TopFieldDocs } from './TopFieldDocs';

type Criteria = (SortField | string | boolean | undefined | readonly (SortField | string)[])[];

function toFields(args: Criteria): SortField[] {
  const [first, reverse] = args;
  if (typeof first === 'string') return [new SortField(first, reverse === true), SortField.FIELD_DOC];
  return args.flat().map((field) => {
    if (typeof field === 'string') return new SortField(field);
    if (field instanceof SortField) return field;
    throw new IllegalArgumentException(`a classic Sort takes SortFields of lucene-ts/compat, not ${String(field)}`);
  });
}

/** An order of hits: by each criterion in turn, and then by document number. Modern replacement: `Sort` of `lucene-ts`. */
export class Sort {
  /** By score, highest first. */
  static readonly RELEVANCE: Sort = new Sort();
  /** By document number. */
  static readonly INDEXORDER: Sort = new Sort(SortField.FIELD_DOC);

  private $fields: SortField[];

  /** Sorts by the criteria, or without any by score. */
  constructor(...fields: (SortField | readonly SortField[])[]);
  /** Sorts by a field whose type is guessed, as for `SortField.AUTO`. */
  constructor(field: string, reverse?: boolean);
  /** Sorts by several such fields. */
  constructor(fields: readonly string[]);
  constructor(...args: Criteria) {
    this.$fields = args.length === 0 ? [SortField.FIELD_SCORE] : toFields(args);
  }

  /** Replaces the criteria. */
  setSort(...fields: (SortField | readonly SortField[])[]): void;
  /** Replaces the criteria with a field whose type is guessed. */
  setSort(field: string, reverse?: boolean): void;
  /** Replaces the criteria with several such fields. */
  setSort(fields: readonly string[]): void;
  setSort(...args: Criteria): void {
    this.$fields = toFields(args);
  }

  /** The criteria. */
  getSort(): SortField[] {
    return this.$fields;
  }

  /**
   * This sort as it applies to a whole index.
   * @internal
   */
  resolve(reader: IndexReader): Sort {
    return new Sort(this.getSort().map((field) => field.resolve(reader)));
  }

  /**
   * The best `topN` of several sorted results. Ties go to the earlier result.
   * @internal
   */
  mergeTopDocs(topN: number, shardHits: readonly TopDocs[]): TopFieldDocs {
    const hits = shardHits.flatMap((shard, shardIndex) =>
      shard.scoreDocs.map((hit) => {
        if (!(hit instanceof FieldDoc)) {
          throw new IllegalArgumentException(
            `shard ${shardIndex} was not sorted by the provided Sort (expected FieldDoc but got ScoreDoc)`,
          );
        }
        if (hit.fields == null) {
          throw new IllegalArgumentException(
            `shard ${shardIndex} did not set sort field values (FieldDoc.fields is null); you must pass fillFields=true to IndexSearcher.search on each shard`,
          );
        }
        return { hit, shardIndex };
      }),
    );
    const settled = shardHits.find((shard) => shard instanceof TopFieldDocs)?.fields;
    const fields = this.getSort().map((field, i) =>
      field.getType() === SortField.AUTO ? (settled?.[i] ?? field) : field,
    );
    const orders = fields.map((field, i) => field.valueOrder(i));
    hits.sort((a, b) => orders.reduce((verdict, order, i) => verdict || order(a.hit.fields[i], b.hit.fields[i]), 0));
    const best = hits.slice(0, Math.max(0, topN)).map(({ hit, shardIndex }) => Object.assign(hit, { shardIndex }));
    const maxScores = shardHits.filter((shard) => shard.scoreDocs.length > 0).map((shard) => shard.getMaxScore());
    const totalHits = shardHits.reduce((sum, shard) => sum + shard.totalHits, 0);
    return new TopFieldDocs(totalHits, best, fields, maxScores.length > 0 ? Math.max(...maxScores) : NaN);
  }

  /** The criteria, separated by commas. */
  toString(): string {
    return this.$fields.join(',');
  }

  /** Whether `other` has the same criteria. */
  equals(other: unknown): boolean {
    return other instanceof Sort && valuesEqual(this.$fields, other.$fields);
  }

  /** A hash of the criteria. */
  hashCode(): number {
    return hashOf(this.$fields);
  }
}
