// Decides which fields get points and doc values.
import type { FieldInfo } from '../../../Lucene/Codecs/Api/FieldInfo';
import { FieldInfos } from '../../../Lucene/Codecs/Api/FieldInfos';
import { DateTools } from '../../../Lucene/Documents/DateTools';
import { DocValuesType } from '../../../Lucene/Documents/DocValuesType';
import { IndexOptions } from '../../../Lucene/Documents/IndexOptions';
import type { IndexReader } from '../../../Lucene/Index/IndexReader';
import type { LeafReader } from '../../../Lucene/Index/LeafReader';
import { leavesOf } from '../../../Lucene/Index/Writing/addIndexes';
import type { BytesRef } from '../../../Lucene/Util/BytesRef';
import { IllegalArgumentException } from '../../../Lucene/Util/Exceptions';
import { parseDouble, parseInt32, parseLong } from '../../../Lucene/Util/JavaNumbers';
import type { MigratedType } from '../../Common/migrateIndex';
import { NumericType } from '../../Common/NumericType';
import type { Width } from '../../Common/PrefixCoding';
import { storedTexts } from './invertedValues';
import { trieShift, trieValue, trieWidth } from './trieFields';

/** How many of a field's numbers are compared with their stored values, to learn their type. */
const SAMPLES = 16;

interface NumberSyntax {
  readonly width: Width;
  /** The number in the form that sorts. */
  parse(text: string): bigint;
}

const NUMBERS = new Map<MigratedType, NumberSyntax>([
  ['int', { width: 32, parse: (text) => BigInt(parseInt32(text)) }],
  ['long', { width: 64, parse: parseLong }],
  ['float', { width: 32, parse: (text) => NumericType.FLOAT.sortable(Math.fround(parseDouble(text))) }],
  ['double', { width: 64, parse: (text) => NumericType.DOUBLE.sortable(parseDouble(text)) }],
  ['date', { width: 64, parse: (text) => BigInt(DateTools.stringToTime(text)) }],
]);

export const MIGRATED_TYPES: readonly MigratedType[] = [...NUMBERS.keys(), 'string', 'keyword'];

/** What a field gets. */
export interface Addition {
  readonly field: string;
  /** Null for numbers of which only the width is known. */
  readonly type: MigratedType | null;
  readonly source: 'numeric terms' | 'terms' | 'stored values';
  /** `NONE` if the field has doc values of its own. */
  readonly docValues: DocValuesType;
  /** For numbers. `valueOf` gives null for the first term after those with values, and throws for a bad one. */
  readonly numbers: { readonly width: Width; valueOf(term: BytesRef): bigint | null } | null;
}

function parsesTo(type: MigratedType, text: string, value: bigint): boolean {
  try {
    return NUMBERS.get(type)?.parse(text) === value;
  } catch {
    return false;
  }
}

/** The terms of an int and a float look alike, but a stored value tells them apart. */
function typeFromStored(leaves: readonly LeafReader[], field: string, width: Width): MigratedType | null {
  const candidates: MigratedType[] = width === 32 ? ['int', 'float'] : ['long', 'double'];
  for (const leaf of leaves) {
    const terms = leaf.terms(field)?.iterator();
    for (let i = 0; i < SAMPLES && terms?.next() && trieShift(terms.term(), width) === 0; i++) {
      const value = trieValue(terms.term(), width);
      const texts = storedTexts(leaf, terms.postings().nextDoc(), field);
      const fitting = candidates.filter((type) => texts.some((text) => text !== null && parsesTo(type, text, value)));
      if (fitting.length === 1) return fitting[0];
    }
  }
  return null;
}

function refuse(field: string, problem: string): never {
  throw new IllegalArgumentException(`cannot add doc values to field "${field}": ${problem}`);
}

function planField(leaves: readonly LeafReader[], info: FieldInfo, wanted: MigratedType | undefined): Addition | null {
  const { name: field } = info;
  const hasOwn = info.getDocValuesType() !== DocValuesType.NONE;
  const syntax = wanted && NUMBERS.get(wanted);
  const width = trieWidth(leaves, field);
  if (width !== null) {
    const found = typeFromStored(leaves, field, width);
    const type = wanted ?? found;
    const agrees = found === null ? syntax?.width === width : found === (wanted === 'date' ? 'long' : wanted);
    if (wanted !== undefined && !agrees) {
      refuse(field, `it holds numbers of ${found === null ? `${width} bits` : `type ${found}`}, not ${wanted}`);
    }
    const valueOf = (term: BytesRef): bigint | null => (trieShift(term, width) === 0 ? trieValue(term, width) : null);
    const docValues = hasOwn ? DocValuesType.NONE : DocValuesType.SORTED_NUMERIC;
    return { field, type, source: 'numeric terms', docValues, numbers: { width, valueOf } };
  }
  if (wanted === undefined) return null;
  if (hasOwn) refuse(field, `it has doc values of type ${info.getDocValuesType()} already`);
  const source = info.getIndexOptions() === IndexOptions.NONE ? 'stored values' : 'terms';
  if (syntax === undefined) {
    const docValues = wanted === 'string' ? DocValuesType.SORTED : DocValuesType.SORTED_SET;
    return { field, type: wanted, source, docValues, numbers: null };
  }
  const numbers = { width: syntax.width, valueOf: (term: BytesRef) => syntax.parse(term.utf8ToString().trim()) };
  return { field, type: wanted, source, docValues: DocValuesType.SORTED_NUMERIC, numbers };
}

/** Numeric fields get their additions unasked. */
export function planAdditions(reader: IndexReader, wanted: ReadonlyMap<string, MigratedType>): Map<string, Addition> {
  const infos = FieldInfos.getMergedFieldInfos(reader);
  for (const [field, type] of wanted) {
    if (!MIGRATED_TYPES.includes(type)) refuse(field, `the type "${type}" is not one of ${MIGRATED_TYPES.join(', ')}`);
    if (infos.fieldInfo(field) !== null) continue;
    const names = Array.from(infos, ({ name }) => name);
    refuse(field, `the index has only ${names.slice(0, 30).join(', ')}${names.length > 30 ? '...' : ''}`);
  }
  const leaves = leavesOf(reader);
  const additions = [...infos].flatMap((info) => planField(leaves, info, wanted.get(info.name)) ?? []);
  return new Map(additions.map((addition) => [addition.field, addition]));
}

export function describeAddition({ type, numbers, docValues, source }: Addition): string {
  const parts = [numbers && 'points', docValues !== DocValuesType.NONE && `${docValues} doc values`].filter(Boolean);
  return `${parts.join(' and ')} (${type ?? (numbers?.width === 32 ? 'int or float' : 'long or double')}), from ${source}`;
}
