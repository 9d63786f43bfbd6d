import type { Analyzer } from '../../Analysis/Analyzer';
import type { FieldInfo } from '../../Codecs/Api/FieldInfo';
import { NormEncoding } from '../../Codecs/Api/NormEncoding';
import { DocValuesType } from '../../Documents/DocValuesType';
import { IndexOptions } from '../../Documents/IndexOptions';
import { StoredValue } from '../../Documents/StoredValue';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { intBitsToFloat, longBitsToDouble } from '../../Util/JavaNumbers';
import { NumericUtils } from '../../Util/NumericUtils';
import { SHARED_ANALYZERS, TokenList } from '../Mapping/analysis';
import type { FieldMapping, Role } from '../Mapping/ClusterSchema';
import { LONG_GAPS, NOT_FINITE, ODD_POINTS, pointType } from '../Mapping/DocumentEncoder';
import { columnMapping, keywordMapping, textMapping } from '../Mapping/mappings';
import { isFloating, isIndexable, toScalar } from '../Mapping/numbers';
import type { DocumentParts } from '../Mapping/source';
import { TOKEN_ANALYZER, type Tokens, writeTokens } from '../Mapping/tokenText';
import type { FieldValues } from './FieldWindow';

const { NUMERIC, SORTED_NUMERIC, BINARY } = DocValuesType;

export type TypeHint = 'text' | 'keyword' | 'int' | 'long' | 'float' | 'double' | 'date';

function same<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((value, i) => value === b[i]);
}

function reproduces(analyzer: Analyzer, texts: string[], { terms, positions }: Tokens): boolean {
  const tokens = new TokenList();
  for (const text of texts) tokens.addStream(analyzer.tokenStream('', text), () => {});
  return same(tokens.terms, terms) && same(tokens.positions, positions);
}

export function textsOf(stored: StoredValue[]): string[] {
  return stored.filter((value) => value.getType() === StoredValue.Type.STRING).map((value) => value.getStringValue());
}

/**
 * How one field goes to the cluster. An index records neither analyzers nor number types, so every document is shown
 * to `observe` first, and only a mapping that loses nothing of any of them is chosen.
 */
export class FieldPlan {
  readonly mappings = new Map<Role, FieldMapping>();
  readonly losses = new Set<string>();
  readonly notes: string[] = [];
  /** Those that turn the stored text into exactly the indexed tokens. */
  private analyzers: [string, Analyzer][];
  private readonly seen = { terms: false, points: false, column: false, floats: false, integers: false };
  private readonly always = { whole: true, single: true, columnIsTerms: true, columnIsPoints: true };

  constructor(
    private readonly info: FieldInfo,
    private readonly hint: TypeHint | undefined,
  ) {
    this.analyzers = info.hasPositions() ? Array.from(SHARED_ANALYZERS, ([name, create]) => [name, create()]) : [];
    const width = info.getPointDimensionCount() === 1 ? info.getPointNumBytes() : 0;
    if (
      width > 0 &&
      hint &&
      hint !== 'text' &&
      hint !== 'keyword' &&
      width !== (hint === 'int' || hint === 'float' ? 4 : 8)
    ) {
      throw new IllegalArgumentException(
        `field "${info.name}" holds numbers of ${8 * width} bits, so it is not of type ${hint}`,
      );
    }
  }

  observe({ tokens, points, column }: FieldValues, stored: StoredValue[]): void {
    const { seen, always } = this;
    const texts = textsOf(stored);
    const types = stored.map((value) => value.getType());
    seen.terms ||= tokens.terms.length > 0;
    seen.points ||= points.length > 0;
    seen.column ||= column.length > 0;
    seen.floats ||= types.includes(StoredValue.Type.FLOAT) || types.includes(StoredValue.Type.DOUBLE);
    seen.integers ||= types.includes(StoredValue.Type.INTEGER) || types.includes(StoredValue.Type.LONG);
    always.single &&= tokens.terms.length <= 1;
    always.whole &&= texts.length > 0 && tokens.terms.length > 0 ? same(texts, tokens.terms) : tokens.terms.length <= 1;
    always.columnIsTerms &&= same(column.toSorted(), [...new Set(tokens.terms)].sort());
    always.columnIsPoints &&= same(column, points);
    if (texts.length + tokens.terms.length === 0) return;
    this.analyzers = this.analyzers.filter(([, analyzer]) => reproduces(analyzer, texts, tokens));
  }

  decide(hasClassicNorms: boolean): void {
    const { info, losses } = this;
    if (this.seen.points) this.decidePoints();
    if (this.seen.terms) this.decideTerms();
    if (this.seen.column) this.decideColumn();
    if (
      info.getPointDimensionCount() > 0 &&
      !pointType(info.getPointDimensionCount(), info.getPointNumBytes(), false)
    ) {
      losses.add(ODD_POINTS);
    }
    if (info.getDocValuesType() === BINARY) losses.add('binary doc values');
    if (info.hasVectorValues()) losses.add('vectors');
    if (info.hasVectors()) losses.add('term vectors');
    if (info.hasPayloads()) losses.add('payloads');
    if (info.hasNorms() && (hasClassicNorms || info.normEncoding === NormEncoding.CLASSIC)) {
      losses.add('index-time boosts, if it had any');
    }
  }

  addTo(parts: DocumentParts, { tokens, hasNorm, points, column }: FieldValues, stored: StoredValue[]): void {
    for (const [role, mapping] of this.mappings) {
      let values: (string | number | bigint)[];
      if (role === 'point') values = points.map((value) => this.numberOf(value, mapping.type, false));
      else if (role === 'column') values = column.map((value) => this.numberOf(value, mapping.type, this.hasRawBits()));
      else if (mapping.type === 'keyword') values = tokens.terms;
      else if (mapping.analyzer !== TOKEN_ANALYZER) values = textsOf(stored);
      else values = tokens.terms.length === 0 ? [] : [writeTokens(tokens, () => this.losses.add(LONG_GAPS))];
      if (values.length === 0 && hasNorm && mapping.type === 'text') values = [''];
      if (!values.every(isIndexable)) this.losses.add(NOT_FINITE);
      if (values.length > 0)
        parts.part(this.info.name, role, mapping).values = values.filter(isIndexable).map(toScalar);
    }
  }

  private hasRawBits(): boolean {
    return this.info.getDocValuesType() === NUMERIC;
  }

  private numberOf(value: bigint | string, type: string, isRawBits: boolean): string | number | bigint {
    if (typeof value === 'string' || !isFloating(type)) return value;
    if (type === 'float') return (isRawBits ? intBitsToFloat : NumericUtils.sortableIntToFloat)(Number(value));
    return isRawBits ? longBitsToDouble(value) : NumericUtils.sortableLongToDouble(value);
  }

  private decidePoints(): void {
    const { hint, seen } = this;
    const isFloat = hint ? hint === 'float' || hint === 'double' : seen.floats;
    const type = pointType(1, this.info.getPointNumBytes(), isFloat) as string;
    this.mappings.set('point', { type });
    if (hint || seen.floats || seen.integers || type === 'ip') return;
    this.notes.push(
      `taken for ${type}; if it holds ${type === 'long' ? 'double' : 'float'}s, Lucene's queries still work`,
    );
  }

  private decideTerms(): void {
    const { info, always, hint } = this;
    const options = info.getIndexOptions();
    const isBare = options === IndexOptions.DOCS && info.omitsNorms();
    if (hint === 'keyword' || (hint !== 'text' && (isBare || always.whole))) {
      this.mappings.set('terms', keywordMapping(options, info.omitsNorms()));
      if (info.hasPositions() && !always.single) this.losses.add('positions');
      if (info.hasOffsets()) this.losses.add('offsets');
      return;
    }
    const analyzer = this.analyzers[0]?.[0] ?? TOKEN_ANALYZER;
    // The old APIs sort on the terms of a field that has one token.
    const sorts = always.single && !this.seen.column && { fielddata: true };
    this.mappings.set('terms', { ...textMapping(options, info.omitsNorms(), analyzer), ...sorts });
    this.notes.push(
      analyzer === TOKEN_ANALYZER ? 'rebuilt from postings' : `stored text, with the ${analyzer} analyzer`,
    );
    if (info.hasOffsets() && analyzer === TOKEN_ANALYZER) this.losses.add('offsets');
  }

  /** A column that only repeats the points or the keywords is not sent: those have doc values of their own. */
  private decideColumn(): void {
    const { always, hint } = this;
    if (this.info.getDocValuesType() !== SORTED_NUMERIC && !this.hasRawBits()) {
      if (always.columnIsTerms && this.mappings.get('terms')?.type === 'keyword') return;
      this.mappings.set('column', columnMapping('keyword', false));
    } else if (!always.columnIsPoints) {
      const known = this.mappings.get('point')?.type ?? hint ?? '';
      this.mappings.set('column', columnMapping(isFloating(known) ? known : 'long', this.hasRawBits()));
    }
  }
}
