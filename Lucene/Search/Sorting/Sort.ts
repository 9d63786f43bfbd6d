import { varargs } from '../../Util/Arrays';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { hashOf, valuesEqual } from '../../Util/Objects';
import type { IndexSearcher } from '../IndexSearcher';
import { SortField } from './SortField';

/** An order of hits. Each sort field settles the ties of those before it, and the document number settles the rest. */
export class Sort {
  /** By score, highest first. */
  static readonly RELEVANCE: Sort = new Sort();
  /** By document number. */
  static readonly INDEXORDER: Sort = new Sort(SortField.FIELD_DOC);

  private readonly fields: SortField[];

  /** Sorts by `fields`, or by relevance if none is passed. */
  constructor(...fields: (SortField | readonly SortField[])[]) {
    this.fields = fields.length === 0 ? [SortField.FIELD_SCORE] : varargs(fields);
    if (this.fields.length === 0) throw new IllegalArgumentException('There must be at least 1 sort field');
    for (const field of this.fields) {
      if (field instanceof SortField) continue;
      throw new IllegalArgumentException(
        `a Sort is made of SortFields, got ${String(field)}; use new SortField(name, type)`,
      );
    }
  }

  /** The sort fields. */
  getSort(): SortField[] {
    return this.fields;
  }

  /** The sort with each field rewritten for `searcher`; this one if none changes. */
  rewrite(searcher: IndexSearcher): Sort {
    const rewritten = this.fields.map((field) => field.rewrite(searcher));
    return rewritten.every((field, i) => field === this.fields[i]) ? this : new Sort(rewritten);
  }

  /** Whether any sort field reads scores. */
  needsScores(): boolean {
    return this.fields.some((field) => field.needsScores());
  }

  /** The sort fields, separated by commas. */
  toString(): string {
    return this.fields.join(',');
  }

  /** Whether `other` has equal sort fields. */
  equals(other: unknown): boolean {
    return other instanceof Sort && valuesEqual(this.fields, other.fields);
  }

  /** A hash on which equal sorts agree. */
  hashCode(): number {
    return hashOf(this.fields);
  }
}
