import { type Reader, readAll } from '../Analysis/Reader';
import { type AnyReader, toCoreReader } from '../Index/AnyReader';
import type { IndexReader } from '../Index/IndexReader';
import { MultiTerms } from '../Index/Multi/MultiTerms';
import { BytesRef } from '../Util/BytesRef';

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
export class LuceneDictionary implements Dictionary {
  readonly #reader: AnyReader;
  readonly #field: string;

  /** Reads `field` of `reader`. */
  constructor(reader: AnyReader, field: string) {
    this.#reader = reader;
    this.#field = field;
  }

  getEntryIterator(): InputIterator {
    return iterate(termsOf(toCoreReader(this.#reader), this.#field, null));
  }
}

/** The frequent terms of a field, weighted by the number of their documents. */
export class HighFrequencyDictionary implements Dictionary {
  readonly #reader: AnyReader;
  readonly #field: string;
  readonly #share: number;

  /** Takes the terms that at least the share `thresh` of all documents have. */
  constructor(reader: AnyReader, field: string, thresh: number) {
    this.#reader = reader;
    this.#field = field;
    this.#share = Math.fround(thresh);
  }

  getEntryIterator(): InputIterator {
    const reader = toCoreReader(this.#reader);
    return iterate(termsOf(reader, this.#field, Math.trunc(Math.fround(this.#share * reader.numDocs()))));
  }
}

/** One word to a line. */
export class PlainTextDictionary implements Dictionary {
  readonly #lines: string[];

  /** Takes the text itself, or a reader of it. */
  constructor(reader: Reader | string) {
    this.#lines = readAll(reader)
      .split(/\r\n?|\n/)
      .filter(Boolean);
  }

  getEntryIterator(): InputIterator {
    return iterate(this.#lines.map((line) => ({ text: new BytesRef(line), weight: 1 })).values());
  }
}

/** The stored values of a field, with a weight, a payload and contexts from other fields of the same document. */
export class DocumentDictionary implements Dictionary {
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
    this.#reader = reader;
    this.#fields = [field, weightField, payloadField, contextsField];
  }

  getEntryIterator(): InputIterator {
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
