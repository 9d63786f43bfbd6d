import type { Analyzer } from '../../Analysis/Analyzer';
import { StandardAnalyzer } from '../../Analysis/Standard/StandardAnalyzer';
import { DocValuesType } from '../../Documents/DocValuesType';
import type { IndexableField } from '../../Documents/IndexableField';
import { IndexOptions } from '../../Documents/IndexOptions';
import { InvertableType } from '../../Documents/InvertableType';
import { StoredValue } from '../../Documents/StoredValue';
import { plainTextOf } from '../../Index/Inverter/Inverter';
import { DoubleDocValuesField } from '../../Search/Fields/DoubleDocValuesField';
import { DoubleField } from '../../Search/Fields/DoubleField';
import { DoublePoint } from '../../Search/Fields/DoublePoint';
import { FloatDocValuesField } from '../../Search/Fields/FloatDocValuesField';
import { FloatField } from '../../Search/Fields/FloatField';
import { FloatPoint } from '../../Search/Fields/FloatPoint';
import type { BytesRef } from '../../Util/BytesRef';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { intBitsToFloat, longBitsToDouble } from '../../Util/JavaNumbers';
import { BINARY_TERMS, clusterAnalyzerOf, TokenList } from './analysis';
import type { ClusterSchema, FieldMapping, Role } from './ClusterSchema';
import { columnMapping, hasPositions, keepsPositions, keywordMapping, textMapping } from './mappings';
import { isIndexable, KINDS, type Scalar, toScalar } from './numbers';
import { DocumentParts, storedScalar } from './source';
import { MAX_POSITION_GAP, textOf, TOKEN_ANALYZER, wellFormed, writeTokens } from './tokenText';

export const LONG_GAPS = `gaps of more than ${MAX_POSITION_GAP} positions`;
export const NOT_FINITE = 'NaN and infinite numbers';
export const ODD_POINTS = 'points that are not single numbers or addresses';

/** Told of each thing that the cluster cannot keep. */
export type Lose = (field: string, what: string) => void;

export function conflict(field: string, mapped: FieldMapping, wanted: FieldMapping): IllegalArgumentException {
  const [was, is] = [mapped, wanted].map(({ type, analyzer, index_options }) =>
    [type, analyzer && `analyzed by ${analyzer}`, index_options && `with only ${index_options}`]
      .filter(Boolean)
      .join(' '),
  );
  return new IllegalArgumentException(
    `field "${field}" is mapped as ${was}, and this document needs ${is}. Use another field, or a new index`,
  );
}

/** By width: points of any class sort as ints or longs do, so the same queries find them. */
export function pointType(dimensions: number, width: number, isFloat: boolean): string | undefined {
  const types = isFloat ? ['float', 'double'] : ['integer', 'long'];
  return dimensions === 1 ? [...types, 'ip'][[4, 8, 16].indexOf(width)] : undefined;
}

function holdsFloats(field: IndexableField): boolean {
  if ([FloatPoint, DoublePoint, FloatField, DoubleField].some((type) => field instanceof type)) return true;
  const stored = field.storedValue()?.getType();
  return stored === StoredValue.Type.FLOAT || stored === StoredValue.Type.DOUBLE;
}

/** Takes a document's fields apart into the values and mappings that the cluster needs. */
export class DocumentEncoder {
  private readonly analyzer: Analyzer;

  constructor(
    private readonly chosenAnalyzer: Analyzer | null,
    private readonly analyzesHere: boolean,
    private readonly lose: Lose,
  ) {
    this.analyzer = chosenAnalyzer ?? new StandardAnalyzer();
  }

  encode(fields: readonly IndexableField[], schema: ClusterSchema): DocumentParts {
    const parts = new DocumentParts();
    const indexed = new Map<string, IndexableField[]>();
    for (const field of fields) {
      const [name, type] = [field.name(), field.fieldType()];
      if (type.indexOptions() !== IndexOptions.NONE)
        (indexed.get(name) ?? indexed.set(name, []).get(name)!).push(field);
      if (type.vectorDimension() > 0) this.lose(name, 'vectors');
      if (type.pointDimensionCount() > 0) this.addPoint(parts, field);
      // A point or a keyword has its doc values with it.
      const isKeyword = type.indexOptions() !== IndexOptions.NONE && !type.tokenized();
      const isOwnColumn = type.docValuesType() !== DocValuesType.NONE && type.pointDimensionCount() === 0 && !isKeyword;
      if (isOwnColumn) this.addColumn(parts, field);
    }
    for (const [name, values] of indexed) this.addTerms(parts, name, values, schema.find(name, 'terms')?.mapping);
    for (const field of fields) {
      const stored = field.fieldType().stored() ? field.storedValue() : null;
      if (stored !== null) parts.store(field.name(), storedScalar(stored), stored.getType());
    }
    return parts;
  }

  private add(
    parts: DocumentParts,
    name: string,
    role: Role,
    mapping: FieldMapping,
    value: number | bigint | string,
  ): void {
    if (!isIndexable(value)) return this.lose(name, NOT_FINITE);
    const part = parts.part(name, role, mapping);
    if (part.mapping.type !== mapping.type) throw conflict(name, part.mapping, mapping);
    part.values.push(toScalar(value));
  }

  private addPoint(parts: DocumentParts, field: IndexableField): void {
    const fieldType = field.fieldType();
    const type = pointType(fieldType.pointDimensionCount(), fieldType.pointNumBytes(), holdsFloats(field));
    if (type === undefined) return this.lose(field.name(), ODD_POINTS);
    const { bytes, offset } = field.binaryValue() as BytesRef;
    this.add(parts, field.name(), 'point', { type }, KINDS.get(type)!.decode(bytes, offset));
  }

  private addColumn(parts: DocumentParts, field: IndexableField): void {
    const [name, kind] = [field.name(), field.fieldType().docValuesType()];
    const add = (type: string, value: number | bigint | string): void =>
      this.add(parts, name, 'column', columnMapping(type, kind === DocValuesType.NUMERIC), value);
    if (kind === DocValuesType.BINARY) return this.lose(name, 'binary doc values');
    if (kind === DocValuesType.SORTED || kind === DocValuesType.SORTED_SET) {
      const text = textOf(field.binaryValue() as BytesRef);
      return text === null ? this.lose(name, BINARY_TERMS) : add('keyword', text);
    }
    const bits = field.numericValue();
    if (bits === null) throw new IllegalArgumentException(`field "${name}" has no value`);
    if (field instanceof FloatDocValuesField) add('float', intBitsToFloat(Number(bits)));
    else if (field instanceof DoubleDocValuesField) add('double', longBitsToDouble(BigInt(bits)));
    else add('long', BigInt(bits));
  }

  private addTerms(parts: DocumentParts, name: string, fields: IndexableField[], mapped?: FieldMapping): void {
    if (fields.some((field) => (field.boost?.() ?? 1) !== 1)) this.lose(name, 'index-time boosts');
    const texts = fields.map((field) => (field.fieldType().tokenized() ? plainTextOf(field) : null));
    const isPlainText = !texts.includes(null);
    const wanted = this.mappingOf(name, fields, isPlainText, mapped);
    const mapping = mapped ?? wanted;
    let values: Scalar[];
    if (mapping.type === 'text' && keepsPositions(wanted) && !keepsPositions(mapping))
      throw conflict(name, mapping, wanted);
    if (mapping.type === 'text' && mapping.analyzer !== TOKEN_ANALYZER) {
      const agrees = this.chosenAnalyzer === null || wanted.analyzer === (mapping.analyzer ?? 'standard');
      if (!isPlainText || !agrees) throw conflict(name, mapping, wanted);
      values = (texts as string[]).map(wellFormed);
    } else {
      const tokens = this.analyze(name, fields);
      if (mapping.type === 'text') values = [writeTokens(tokens, () => this.lose(name, LONG_GAPS))];
      else if (keepsPositions(wanted) && tokens.terms.length > 1) throw conflict(name, mapping, wanted);
      else values = tokens.terms;
    }
    parts.part(name, 'terms', mapping).values = values;
  }

  private mappingOf(name: string, fields: IndexableField[], isPlainText: boolean, mapped?: FieldMapping): FieldMapping {
    const type = (fields.find((field) => field.fieldType().tokenized()) ?? fields[0]).fieldType();
    const options = type.indexOptions();
    if (!type.tokenized()) return keywordMapping(options, type.omitNorms());
    const staysHere = !isPlainText || (mapped ? mapped.analyzer === TOKEN_ANALYZER : this.analyzesHere);
    const analyzer = staysHere ? TOKEN_ANALYZER : clusterAnalyzerOf(this.analyzer, name);
    const mapping = textMapping(options, type.omitNorms(), analyzer);
    const wantsOffsets =
      type.storeTermVectorOffsets() || options === IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS;
    if (wantsOffsets && analyzer === TOKEN_ANALYZER) this.lose(name, 'offsets of text that is analyzed here');
    if (!type.storeTermVectors()) return mapping;
    const details = [
      type.storeTermVectorPositions() && hasPositions(options) ? '_positions' : '',
      type.storeTermVectorOffsets() && analyzer !== TOKEN_ANALYZER ? '_offsets' : '',
    ].join('');
    return { ...mapping, term_vector: details ? `with${details}` : 'yes' };
  }

  private analyze(name: string, fields: IndexableField[]): TokenList {
    const tokens = new TokenList();
    const lose = (what: string): void => this.lose(name, what);
    for (const field of fields) {
      const tokenized = field.fieldType().tokenized();
      const whole = tokenized ? null : plainTextOf(field);
      if (whole !== null) {
        tokens.addTerm(wellFormed(whole));
      } else if (!tokenized && field.invertableType() === InvertableType.BINARY) {
        const text = textOf(field.binaryValue() as BytesRef);
        if (text === null) lose(BINARY_TERMS);
        else tokens.addTerm(text);
      } else {
        const stream = field.tokenStream(this.analyzer, null);
        if (stream === null) throw new IllegalArgumentException(`field "${name}" is indexed but gave no token stream`);
        tokens.addStream(stream, lose);
      }
      if (tokenized) tokens.position += this.analyzer.getPositionIncrementGap(name);
    }
    return tokens;
  }
}
