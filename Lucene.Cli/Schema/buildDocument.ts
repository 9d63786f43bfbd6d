import {
  BytesRef,
  Document,
  DoubleField,
  Field,
  FloatField,
  IntField,
  KeywordField,
  LongField,
  SortedSetDocValuesField,
  StoredField,
  TextField,
} from '../../Lucene/index';
import type { Cell, Row } from '../Input/Row';
import { quote, UserError } from '../UserError';
import { isPlaceholder } from './ColumnProfile';
import { formatDate, readDate } from './dates';
import { fitsBits, readNumber } from './numbers';
import type { FieldKind } from './Schema';
import type { Notation } from './Survey';

/** Text sorts by this many characters of its start, in lower case. */
const SORT_KEY_LENGTH = 64;

export function buildDocument(row: Row, kinds: Map<string, FieldKind>, notations: Map<string, Notation>): Document {
  const document = new Document();
  for (const cell of row.cells) {
    for (const field of fieldsOf(cell, kinds.get(cell.name)!, notations.get(cell.name))) document.add(field);
  }
  return document;
}

function fieldsOf({ name, text }: Cell, kind: FieldKind, notation: Notation | undefined): Field[] {
  const { YES, NO } = Field.Store;
  if (kind === 'keyword') return [new KeywordField(name, text, YES)];
  if (kind === 'text') {
    const field = new TextField(name, text, YES);
    if (name === 'body') return [field];
    return [field, new SortedSetDocValuesField(name, new BytesRef(text.slice(0, SORT_KEY_LENGTH).toLowerCase()))];
  }
  if (isPlaceholder(text)) return [];
  if (kind === 'date') {
    const time = readDate(text, notation?.order ?? 'dmy');
    if (time !== null) return [new LongField(name, time, NO), new StoredField(name, formatDate(time))];
  } else {
    const number = readNumber(text, notation?.mark ?? 'point') ?? '';
    const losesDigits = /^-?\d{16,}$/.test(number) && BigInt(Number(number)) !== BigInt(number);
    if (kind === 'double' && number && !losesDigits) return [new DoubleField(name, Number(number), YES)];
    if (kind === 'float' && number) return [new FloatField(name, Number(number), YES)];
    if (kind === 'long' && fitsBits(number, 64)) return [new LongField(name, BigInt(number), YES)];
    if (kind === 'int' && fitsBits(number, 32)) return [new IntField(name, Number(number), YES)];
  }
  throw new UserError(
    `${quote(text)} does not fit the ${kind} field ${quote(name)}. Correct it, or give the field another type with --type in a new index.`,
  );
}
