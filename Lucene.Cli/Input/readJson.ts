import { Tokenizer, TokenParser, TokenType } from '@streamparser/json';
import { quote, UserError } from '../UserError';
import { MAX_DOCUMENT_LENGTH, readText, tooLong } from './readText';
import { type Cell, cleanText, fieldName, type ReadOptions, type Row, type Source } from './Row';

const MAX_DEPTH = 100;

/** A whole number that a double would round stays exact, as a bigint. */
class ExactTokenizer extends Tokenizer {
  protected override parseNumber(text: string): number {
    return /^-?\d{16,}$/.test(text) ? (BigInt(text) as unknown as number) : Number(text);
  }
}

/** Reads objects that follow each other, as in JSON Lines, or that stand in an array, one at a time. */
export async function* readJson(source: Source, options: ReadOptions): AsyncGenerator<Row> {
  const tokenizer = new ExactTokenizer({ stringBufferSize: 1 << 16 });
  const parser = new TokenParser({ separator: '' });
  const records: [line: number, value: unknown][] = [];
  let [line, recordLine, recordLength, depth, count] = [1, 1, 0, 0, 0];
  /** How many brackets enclose a record. */
  let recordDepth = 0;

  tokenizer.onToken = (token) => {
    const opens = token.token === TokenType.LEFT_BRACE || token.token === TokenType.LEFT_BRACKET;
    if (depth === 0) recordDepth = options.records !== undefined ? 2 : Number(token.token === TokenType.LEFT_BRACKET);
    if (depth === recordDepth) [recordLine, recordLength] = [line, 0];
    if (opens && ++depth > MAX_DEPTH)
      throw UserError.at(source.path, line, `the JSON nests deeper than ${MAX_DEPTH} levels.`);
    if (token.token === TokenType.RIGHT_BRACE || token.token === TokenType.RIGHT_BRACKET) depth--;
    parser.write(token);
  };
  parser.onValue = ({ value, parent, stack }) => {
    if (stack.length !== recordDepth || (options.records !== undefined && stack[1].key !== options.records)) return;
    records.push([recordLine, value]);
    if (Array.isArray(parent)) parent.length = 0;
  };

  const parse = (action: () => void): void => {
    try {
      action();
    } catch (error) {
      if (error instanceof UserError) throw error;
      const cause =
        /^Unexpected .*?(?= at (chunk )?position| in state)/s.exec((error as Error).message)?.[0] ??
        'It ends too early';
      throw UserError.at(source.path, line, `this is not valid JSON. ${cause}.`);
    }
  };

  for await (const piece of readText(source, options)) {
    for (const text of piece.split(/(?<=\n)/)) {
      parse(() => tokenizer.write(text));
      if (text.endsWith('\n')) line++;
      if (depth > 0 && (recordLength += text.length) > MAX_DOCUMENT_LENGTH) throw tooLong(source, recordLine);
    }
    for (const [start, value] of records.splice(0)) {
      const isWholeFile = count++ === 0 && recordDepth === 0 && source.format === 'json';
      for (const record of isWholeFile ? unwrap(value, source, options) : [value]) yield rowOf(record, start, source);
    }
  }
  if (depth > 0)
    throw UserError.at(source.path, recordLine, 'the file ends before the JSON value that starts here does.');
  parse(() => tokenizer.end());
  for (const [start, value] of records) yield rowOf(value, start, source);
  if (count === 0 && options.records !== undefined) {
    throw new UserError(`${source.path} has no records under the top-level key ${quote(options.records)}.`);
  }
}

/** An object that only wraps a list of objects stands for that list. */
function unwrap(value: unknown, source: Source, options: ReadOptions): unknown[] {
  const members = isObject(value) ? Object.entries(value) : [];
  const list = members.find(([, member]) => Array.isArray(member) && member.length > 0 && member.every(isObject));
  if (list && members.length === 1) return list[1] as unknown[];
  if (list)
    options.warn(`${source.path} is one document. For one per item of ${quote(list[0])}, pass --records ${list[0]}.`);
  return [value];
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Nested keys are joined by dots, and an array gives a field several values. */
function rowOf(record: unknown, line: number, source: Source): Row {
  if (!isObject(record)) {
    const found = Array.isArray(record) ? 'an array' : quote(String(record));
    throw UserError.at(source.path, line, `a document must be a JSON object, but this is ${found}.`);
  }
  const cells: Cell[] = [];
  const add = (name: string, value: unknown): void => {
    if (Array.isArray(value)) {
      for (const item of value) add(name, item);
    } else if (isObject(value)) {
      for (const [key, member] of Object.entries(value))
        add(name ? `${name}.${fieldName(key)}` : fieldName(key), member);
    } else if (value !== null) {
      const text = cleanText(String(value).replace(/\r\n/g, '\n'));
      if (text) cells.push({ name, text, isString: typeof value === 'string' });
    }
  };
  add('', record);
  return { line, cells };
}
