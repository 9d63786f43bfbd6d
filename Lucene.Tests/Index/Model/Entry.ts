// A document as plain data, with a field of every kind, and the Document that it stands for.
import * as lucene from '../../../Lucene';
import type { SeededRandom } from '../../Framework/SeededRandom';

const { BytesRef, Field } = lucene;

export interface Entry {
  id: string;
  group: string;
  words?: string[];
  rich?: string[];
  stored?: (string | number | bigint | number[])[];
  numeric?: bigint;
  binary?: string;
  sorted?: string;
  numbers?: bigint[];
  set?: string[];
  longs?: bigint[];
  pair?: [number, number];
  floats?: number[];
  bytes?: number[];
}

export const WORDS = ['avocet', 'bittern', 'crane', 'dunlin', 'egret', 'heron', 'ibis', 'knot', 'rail', 'stork'];
export const GROUPS = ['a', 'b', 'c', 'd', 'e', 'f', 'g'];

export function randomLong(random: SeededRandom): bigint {
  return random.pick([
    BigInt(random.between(-50, 50)),
    BigInt(random.between(0, 2 ** 30)) << 32n,
    random.pick([2n ** 63n - 1n, -(2n ** 63n), 0n]),
  ]);
}

/** Each field is there with probability `density`. */
export function randomEntry(random: SeededRandom, id: string, density = 0.6): Entry {
  const list = <T>(most: number, make: () => T) => Array.from({ length: random.between(1, most) }, make);
  const word = () => (random.fraction() < 0.9 ? random.pick(WORDS) : `rare${random.between(0, 999)}`);
  const small = () => random.between(-100, 100);
  const optional: Omit<Entry, 'id' | 'group'> = {
    words: list(30, word),
    rich: list(6, word),
    stored: list(4, () =>
      random.pick([
        `${word()} é 🐦`,
        small(),
        small() + 0.25,
        randomLong(random),
        list(5, () => random.between(0, 255)),
      ]),
    ),
    numeric: randomLong(random),
    binary: random.pick(['', word()]),
    sorted: word(),
    numbers: list(3, () => randomLong(random)),
    set: list(3, word),
    longs: list(2, () => randomLong(random)),
    pair: [small(), small()],
    floats: [small() / 4, small() / 4, small() / 4],
    bytes: [random.between(0, 127), random.between(0, 127)],
  };
  const chosen = Object.entries(optional).filter(() => random.fraction() < density);
  return { id, group: random.pick(GROUPS), ...Object.fromEntries(chosen) };
}

/** Only words of odd length have a payload. */
export const payloadOf = (word: string) => (word.length % 2 === 1 ? word.slice(0, 2) : '');

class RichTokens extends lucene.TokenStream {
  private readonly term = this.addAttribute(lucene.CharTermAttribute);
  private readonly offset = this.addAttribute(lucene.OffsetAttribute);
  private readonly payload = this.addAttribute(lucene.PayloadAttribute);
  private at = 0;

  constructor(private readonly words: string[]) {
    super();
  }

  incrementToken() {
    if (this.at === this.words.length) return false;
    const word = this.words[this.at];
    this.clearAttributes();
    this.term.append(word);
    this.offset.setOffset(10 * this.at, 10 * this.at++ + word.length);
    if (payloadOf(word) !== '') this.payload.setPayload(new BytesRef(payloadOf(word)));
    return true;
  }
}

const RICH = new lucene.FieldType(lucene.TextField.TYPE_NOT_STORED);
RICH.setIndexOptions(lucene.IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
RICH.setStoreTermVectors(true);
RICH.setStoreTermVectorPositions(true);
RICH.setStoreTermVectorOffsets(true);
RICH.setStoreTermVectorPayloads(true);
RICH.freeze();

export function toDocument(entry: Entry): lucene.Document {
  const document = new lucene.Document();
  const add = <T>(values: T[] | undefined, make: (value: T) => lucene.IndexableField) =>
    values?.forEach((value) => document.add(make(value)));
  const one = <T>(value: T | undefined) => (value === undefined ? [] : [value]);
  document.add(new lucene.StringField('id', entry.id, Field.Store.YES));
  document.add(new lucene.StringField('group', entry.group, Field.Store.NO));
  add(one(entry.words), (words) => new lucene.TextField('words', words.join(' '), Field.Store.NO));
  add(one(entry.rich), (words) => new Field('rich', new RichTokens(words), RICH));
  add(
    entry.stored,
    (value) => new lucene.StoredField('stored', (Array.isArray(value) ? new BytesRef(value) : value) as string),
  );
  add(one(entry.numeric), (value) => new lucene.NumericDocValuesField('numeric', value));
  add(one(entry.binary), (value) => new lucene.BinaryDocValuesField('binary', new BytesRef(value)));
  add(one(entry.sorted), (value) => new lucene.SortedDocValuesField('sorted', new BytesRef(value)));
  add(entry.numbers, (value) => new lucene.SortedNumericDocValuesField('numbers', value));
  add(entry.set, (value) => new lucene.SortedSetDocValuesField('set', new BytesRef(value)));
  add(entry.longs, (value) => new lucene.LongPoint('longs', value));
  add(one(entry.pair), ([x, y]) => new lucene.IntPoint('pair', x, y));
  add(one(entry.floats), (vector) => new lucene.KnnFloatVectorField('floats', Float32Array.from(vector)));
  add(one(entry.bytes), (vector) => new lucene.KnnByteVectorField('bytes', Uint8Array.from(vector)));
  return document;
}
