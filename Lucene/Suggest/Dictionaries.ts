import { type Reader, readAll } from '../Analysis/Reader';
import { type AnyReader, toCoreReader } from '../Index/AnyReader';
import type { IndexReader } from '../Index/IndexReader';
import { MultiTerms } from '../Index/Multi/MultiTerms';
import { BytesRef } from '../Util/BytesRef';
import { IllegalArgumentException } from '../Util/Exceptions';
import { parseDouble } from '../Util/JavaNumbers';

/** Yields the entries of a dictionary. The other methods tell about the entry last returned by `next()`. */
export interface InputIterator {
  /** The next entry, or null at the end. */
  next(): BytesRef | null;
  /** Its weight. */
  weight(): number | bigint;
  /** Its payload. */
  payload(): BytesRef | null;
  /** Whether entries have payloads. */
  hasPayloads(): boolean;
  /** Its contexts. */
  contexts(): Iterable<BytesRef> | null;
  /** Whether entries have contexts. */
  hasContexts(): boolean;
}

/** A source of words or phrases to suggest. */
export interface Dictionary {
  /** The entries, from the first. */
  getEntryIterator(): InputIterator;
}

/** Yields the words of a dictionary. */
export interface WordIterator {
  /** The next word, or null at the end. */
  next(): BytesRef | null;
}

/** The `Dictionary` of Lucene 3, which yields only words. */
export interface WordsDictionary {
  /** The words, from the first. */
  getWordsIterator(): WordIterator | Iterable<string>;
}

/** What the stock dictionaries share. */
export abstract class DictionaryBase implements Dictionary, WordsDictionary {
  /** The entries, from the first. */
  abstract getEntryIterator(): InputIterator;

  /** The same, under its name in Lucene 3. */
  getWordsIterator(): WordIterator {
    return this.getEntryIterator();
  }
}

export function* wordsOf(dictionary: Dictionary | WordsDictionary): Generator<string> {
  const words = 'getEntryIterator' in dictionary ? dictionary.getEntryIterator() : dictionary.getWordsIterator();
  if (Symbol.iterator in words) yield* words;
  else for (let word; (word = words.next()) !== null;) yield word.utf8ToString();
}

interface Entry {
  text: BytesRef;
  weight: number | bigint;
  payload?: BytesRef;
  contexts?: BytesRef[];
}

function iterate(entries: Iterator<Entry>, hasPayloads = false, hasContexts = false): InputIterator {
  let entry: Entry | undefined;
  return {
    next: () => (entry = entries.next().value)?.text ?? null,
    weight: () => entry?.weight ?? 0,
    payload: () => entry?.payload ?? null,
    contexts: () => entry?.contexts ?? null,
    hasPayloads: () => hasPayloads,
    hasContexts: () => hasContexts,
  };
}

function* termsOf(reader: IndexReader, field: string, leastFreq: number | null): Generator<Entry> {
  const terms = MultiTerms.getTerms(reader, field)?.iterator();
  for (let text; terms && (text = terms.next()) !== null;) {
    if (leastFreq === null) yield { text, weight: 1 };
    else if (terms.docFreq() >= leastFreq) yield { text, weight: terms.docFreq() };
  }
}

/** The terms of a field. */
export class LuceneDictionary extends DictionaryBase {
  readonly #reader: AnyReader;
  readonly #field: string;

  /** Reads `field` of `reader`. */
  constructor(reader: AnyReader, field: string) {
    super();
    this.#reader = reader;
    this.#field = field;
  }

  override getEntryIterator(): InputIterator {
    return iterate(termsOf(toCoreReader(this.#reader), this.#field, null));
  }
}

/** The frequent terms of a field, weighted by the number of their documents. */
export class HighFrequencyDictionary extends DictionaryBase {
  readonly #reader: AnyReader;
  readonly #field: string;
  readonly #share: number;

  /** Takes the terms that at least the share `thresh` of all documents have. */
  constructor(reader: AnyReader, field: string, thresh: number) {
    super();
    this.#reader = reader;
    this.#field = field;
    this.#share = Math.fround(thresh);
  }

  override getEntryIterator(): InputIterator {
    const reader = toCoreReader(this.#reader);
    return iterate(termsOf(reader, this.#field, Math.trunc(Math.fround(this.#share * reader.numDocs()))));
  }
}

const linesOf = (text: Reader | string): string[] =>
  readAll(text)
    .split(/\r\n?|\n/)
    .filter(Boolean);

/** One word to a line. */
export class PlainTextDictionary extends DictionaryBase {
  readonly #lines: string[];

  /** Takes the text itself, or a reader of it. */
  constructor(reader: Reader | string) {
    super();
    this.#lines = linesOf(reader);
  }

  override getEntryIterator(): InputIterator {
    return iterate(this.#lines.map((line) => ({ text: new BytesRef(line), weight: 1 })).values());
  }
}

/** One entry to a line: a text, and maybe a weight, or a weight and a payload. */
export class FileDictionary extends DictionaryBase {
  /** What separates the parts of a line unless something else is given. */
  static readonly DEFAULT_FIELD_DELIMITER: string = '\t';

  readonly #lines: string[][];

  /** Takes the text itself, or a reader of it. Entries have payloads if the first has one. */
  constructor(reader: Reader | string, fieldDelimiter: string = FileDictionary.DEFAULT_FIELD_DELIMITER) {
    super();
    this.#lines = linesOf(reader).map((line) => line.split(fieldDelimiter));
  }

  override getEntryIterator(): InputIterator {
    const hasPayloads = this.#lines[0]?.length === 3;
    const entries = this.#lines.map((parts) => {
      if (parts.length > 3) throw new IllegalArgumentException(`More than 3 fields in one line: ${parts.join(' ')}`);
      const [text, weight = '1', payload = ''] = parts;
      return {
        text: new BytesRef(text),
        weight: /^[-+]?\d+$/.test(weight) ? BigInt(weight) : Math.trunc(parseDouble(weight)),
        payload: hasPayloads ? new BytesRef(payload) : undefined,
      };
    });
    return iterate(entries.values(), hasPayloads);
  }
}

/** The stored values of a field, with a weight, a payload and contexts from other fields of the same document. */
export class DocumentDictionary extends DictionaryBase {
  readonly #reader: AnyReader;
  readonly #fields: (string | null)[];

  /** The weight may be stored or a numeric doc value; the other fields must be stored. */
  constructor(
    reader: AnyReader,
    field: string,
    weightField: string | null,
    payloadField: string | null = null,
    contextsField: string | null = null,
  ) {
    super();
    this.#reader = reader;
    this.#fields = [field, weightField, payloadField, contextsField];
  }

  override getEntryIterator(): InputIterator {
    return iterate(this.#entries(), this.#fields[2] !== null, this.#fields[3] !== null);
  }

  *#entries(): Generator<Entry> {
    const [field, weightField, payloadField, contextsField] = this.#fields;
    for (const context of toCoreReader(this.#reader).leaves()) {
      const leaf = context.reader();
      const [stored, live] = [leaf.storedFields(), leaf.getLiveDocs()];
      const weights = weightField === null ? null : leaf.getNumericDocValues(weightField);
      for (let doc = 0; doc < leaf.maxDoc(); doc++) {
        if (live?.get(doc) === false) continue;
        const document = stored.document(doc);
        const bytesOf = (name: string | null): BytesRef[] =>
          (name === null ? [] : document.getFields(name)).map(
            (value) => value.binaryValue() ?? new BytesRef(value.stringValue() ?? ''),
          );
        const storedWeight = weightField === null ? null : document.getField(weightField)?.numericValue();
        const weight = storedWeight ?? (weights?.advanceExact(doc) ? weights.longValue() : 0);
        const payload = payloadField === null ? undefined : (bytesOf(payloadField)[0] ?? new BytesRef());
        for (const text of bytesOf(field)) {
          yield {
            text,
            weight: typeof weight === 'number' ? Math.trunc(weight) : weight,
            payload,
            contexts: bytesOf(contextsField),
          };
        }
      }
    }
  }
}
