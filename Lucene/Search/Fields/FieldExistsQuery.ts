import { DocValues } from '../../Codecs/Api/DocValues/DocValues';
import type { FieldInfo } from '../../Codecs/Api/FieldInfo';
import { DocValuesType } from '../../Documents/DocValuesType';
import type { IndexReader } from '../../Index/IndexReader';
import type { LeafReader } from '../../Index/LeafReader';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import type { DocIdSetIterator } from '../../Util/DocIdSetIterator';
import { IllegalStateException, requireNonNull } from '../../Util/Exceptions';
import { hashOf } from '../../Util/Objects';
import type { IndexSearcher } from '../IndexSearcher';
import { MatchAllDocsQuery } from '../MatchAllDocsQuery';
import { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import { readerOf } from '../Rewriting';
import type { ScoreMode } from '../ScoreMode';
import type { Weight } from '../Weight';
import { LazyWeight, type MatchPlan } from './LazyWeight';

/** The field in a segment, or null. Throws if nothing records which documents have it. */
function infoOf(reader: LeafReader, field: string): FieldInfo | null {
  const info = reader.getFieldInfos().fieldInfo(field);
  if (info == null || info.hasNorms() || info.hasVectorValues() || info.getDocValuesType() !== DocValuesType.NONE)
    return info;
  throw new IllegalStateException(
    `FieldExistsQuery requires that the field indexes doc values, norms or vectors, but field '${field}' exists and indexes neither of these data structures`,
  );
}

function docsWith(reader: LeafReader, field: string): DocIdSetIterator | null {
  const info = infoOf(reader, field);
  if (info === null) return null;
  if (info.hasNorms()) return reader.getNormValues(field);
  if (info.hasVectorValues()) return reader.getFloatVectorValues(field) ?? reader.getByteVectorValues(field);
  return FieldExistsQuery.getDocValuesDocIdSetIterator(field, reader);
}

/** How many documents have the field, deleted ones included, or -1 if the statistics do not tell. */
function knownCount(reader: LeafReader, field: string): number {
  const info = infoOf(reader, field);
  if (info === null) return 0;
  // A value without tokens has a norm but no terms.
  if (info.hasNorms()) return reader.getDocCount(field) === reader.maxDoc() ? reader.maxDoc() : -1;
  if (info.hasVectorValues()) return docsWith(reader, field)?.cost() ?? 0;
  return (reader.getPointValues(field) ?? reader.terms(field))?.getDocCount() ?? -1;
}

class ExistsWeight extends LazyWeight {
  private field(): string {
    return (this.getQuery() as FieldExistsQuery).getField();
  }

  protected plan(context: LeafReaderContext): MatchPlan | null {
    const docs = docsWith(context.reader(), this.field());
    return docs == null ? null : { cost: () => docs.cost(), open: () => docs };
  }

  override count(context: LeafReaderContext): number {
    const reader = context.reader();
    const count = knownCount(reader, this.field());
    if (count === reader.maxDoc()) return reader.numDocs();
    return count > 0 && reader.hasDeletions() ? -1 : count;
  }

  isCacheable(context: LeafReaderContext): boolean {
    return DocValues.isCacheable(context, this.field());
  }
}

/** Matches documents that have a field, which must have doc values, norms or vectors. */
export class FieldExistsQuery extends Query {
  private readonly $field: string;

  /** A query for the documents with `field`. */
  constructor(field: string) {
    super();
    this.$field = requireNonNull(field, 'field must not be null');
  }

  /** The documents with a doc value of any type in `field`, or null if it has no column. */
  static getDocValuesDocIdSetIterator(field: string, reader: LeafReader): DocIdSetIterator | null {
    return (
      reader.getNumericDocValues(field) ??
      reader.getSortedNumericDocValues(field) ??
      reader.getSortedDocValues(field) ??
      reader.getSortedSetDocValues(field) ??
      reader.getBinaryDocValues(field)
    );
  }

  /** The field that is looked for. */
  getField(): string {
    return this.$field;
  }

  override rewrite(searcher: IndexSearcher | IndexReader): Query {
    const leaves = readerOf(searcher).leaves();
    const all = leaves.every((leaf) => knownCount(leaf.reader(), this.$field) === leaf.reader().maxDoc());
    return all ? new MatchAllDocsQuery() : this;
  }

  override createWeight(_searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): Weight {
    return new ExistsWeight(this, scoreMode, boost);
  }

  visit(visitor: QueryVisitor): void {
    if (visitor.acceptField(this.$field)) visitor.visitLeaf(this);
  }

  toString(_field?: string | null): string {
    return `FieldExistsQuery [field=${this.$field}]`;
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && other.$field === this.$field;
  }

  hashCode(): number {
    return hashOf(this.classHash(), this.$field);
  }
}
