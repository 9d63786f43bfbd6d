import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import { JavaEnum } from '../../../../Lucene/Util/JavaEnum';
import { ByteFieldSource, FloatFieldSource, IntFieldSource, ShortFieldSource } from './NumberFieldSources';
import { ValueSourceQuery } from './ValueSourceQuery';

const SOURCES = [ByteFieldSource, ShortFieldSource, IntFieldSource, FloatFieldSource];

/** Matches all documents, and scores each by the number in a field. Modern replacement: `FunctionScoreQuery`. */
export class FieldScoreQuery extends ValueSourceQuery {
  /** A query that reads `field` as numbers of `type`. */
  constructor(field: string, type: FieldScoreQuery.Type) {
    if (!(type instanceof FieldScoreQuery.Type))
      throw new IllegalArgumentException(`${String(type)} is not a known Field Score Query Type!`);
    super(new SOURCES[type.ordinal()](field));
  }
}

/** The classes nested in `FieldScoreQuery`. */
export namespace FieldScoreQuery {
  /** How the field is read. Modern replacement: the choice of `DoubleValuesSource.fromIntField` or its kin. */
  export class Type extends JavaEnum {
    /** As 8-bit integers. */
    static readonly BYTE: Type = new Type('BYTE');
    /** As 16-bit integers. */
    static readonly SHORT: Type = new Type('SHORT');
    /** As 32-bit integers. */
    static readonly INT: Type = new Type('INT');
    /** As 32-bit floating-point numbers. */
    static readonly FLOAT: Type = new Type('FLOAT');

    /** Java's name of the class, and the type in lower case. */
    override toString(): string {
      return `org.apache.lucene.search.function.FieldScoreQuery$Type::${this.name().toLowerCase()}`;
    }
  }
}
