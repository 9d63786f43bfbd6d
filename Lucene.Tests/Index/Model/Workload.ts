import * as lucene from '../../../Lucene';
import { SeededRandom } from '../../Framework/SeededRandom';
import { type Entry, GROUPS, randomEntry, randomLong, toDocument, WORDS } from './Entry';

const { BytesRef, Term } = lucene;

/** One change, to be made to a writer and to a list of entries alike. */
export interface Change {
  toWriter(writer: lucene.IndexWriter): void;
  toModel(entries: Entry[]): Entry[];
}

const unchanged = (entries: Entry[]) => entries;

/** Seeded changes. They do not depend on the index, so another process can work out what it should hold. */
export class Workload {
  readonly random: SeededRandom;
  private ids = 0;

  constructor(seed: number) {
    this.random = new SeededRandom(seed);
  }

  next(): Change {
    const { add, update, remove, block, byQuery, setValues, addIndexes, refused, merge } = this;
    return this.random
      .pick([
        add,
        add,
        add,
        add,
        add,
        update,
        update,
        remove,
        block,
        byQuery,
        setValues,
        setValues,
        addIndexes,
        refused,
        merge,
      ])
      .call(this);
  }

  private fresh(count: number): Entry[] {
    return Array.from({ length: count }, () => randomEntry(this.random, String(this.ids++)));
  }

  private someId(): string {
    return String(this.random.between(0, this.ids));
  }

  add(count = this.random.between(1, 6)): Change {
    const added = this.fresh(count);
    return {
      toWriter: (writer) => added.forEach((entry) => writer.addDocument(toDocument(entry))),
      toModel: (entries) => [...entries, ...added],
    };
  }

  update(): Change {
    const entry = randomEntry(this.random, this.someId());
    return {
      toWriter: (writer) => writer.updateDocument(new Term('id', entry.id), toDocument(entry)),
      toModel: (entries) => [...entries.filter(({ id }) => id !== entry.id), entry],
    };
  }

  remove(): Change {
    const ids = [this.someId(), this.someId()];
    return {
      toWriter: (writer) => writer.deleteDocuments(ids.map((id) => new Term('id', id))),
      toModel: (entries) => entries.filter(({ id }) => !ids.includes(id)),
    };
  }

  block(): Change {
    const group = this.random.pick(GROUPS);
    const added = this.fresh(this.random.between(0, 5));
    return {
      toWriter: (writer) => writer.updateDocuments(new Term('group', group), added.map(toDocument)),
      toModel: (entries) => [...entries.filter((entry) => entry.group !== group), ...added],
    };
  }

  byQuery(): Change {
    const [first, second] = [this.random.pick(WORDS), this.random.pick(WORDS)];
    const low = BigInt(this.random.between(-50, 50));
    const hasPhrase = ({ words }: Entry) => words?.some((word, i) => word === first && words[i + 1] === second);
    const inRange = ({ longs }: Entry) => longs?.some((value) => value >= low && value <= low + 10n);
    return {
      toWriter: (writer) =>
        writer.deleteDocuments(
          new lucene.PhraseQuery('words', first, second),
          lucene.LongPoint.newRangeQuery('longs', low, low + 10n),
        ),
      toModel: (entries) => entries.filter((entry) => !hasPhrase(entry) && !inRange(entry)),
    };
  }

  setValues(): Change {
    const [field, text] = this.random.pick([
      ['id', this.someId()],
      ['group', this.random.pick(GROUPS)],
    ] as const);
    const numeric = this.random.pick([undefined, randomLong(this.random), randomLong(this.random)]);
    const binary = this.random.pick([undefined, ...WORDS]);
    const fields = [
      new lucene.NumericDocValuesField('numeric', numeric ?? null),
      new lucene.BinaryDocValuesField('binary', binary === undefined ? null : new BytesRef(binary)),
    ];
    return {
      toWriter: (writer) => writer.updateDocValues(new Term(field, text), fields),
      toModel: (entries) => entries.map((entry) => (entry[field] === text ? { ...entry, numeric, binary } : entry)),
    };
  }

  /** The other index has deletions, updates, and field numbers of its own. */
  addIndexes(asReader = this.random.fraction() < 0.5): Change {
    const added = this.fresh(this.random.between(3, 6));
    const toWriter = (writer: lucene.IndexWriter) => {
      const directory = new lucene.ByteBuffersDirectory();
      const other = new lucene.IndexWriter(
        directory,
        new lucene.IndexWriterConfig().setMaxBufferedDocs(3).setMergePolicy(lucene.NoMergePolicy.INSTANCE),
      );
      for (const entry of added) other.addDocument(toDocument(entry));
      other.deleteDocuments(new Term('id', added[0].id));
      other.updateDocValues(new Term('id', added[1].id), new lucene.NumericDocValuesField('numeric', 7n));
      other.close();
      const reader = lucene.DirectoryReader.open(directory);
      try {
        if (asReader) writer.addIndexes(reader);
        else writer.addIndexes(directory);
      } finally {
        reader.close();
      }
    };
    return { toWriter, toModel: (entries) => [...entries, { ...added[1], numeric: 7n }, ...added.slice(2)] };
  }

  /** A block whose last document fails at a random field, after those before it were buffered. */
  refused(): Change {
    const block = this.fresh(this.random.between(1, 2)).map((entry) => toDocument(entry).getFields());
    const last = block[block.length - 1];
    const term = new Term('id', this.someId());
    last.splice(
      this.random.between(0, last.length),
      0,
      new lucene.StringField('group', 'x'.repeat(40_000), lucene.Field.Store.NO),
    );
    const toWriter = (writer: lucene.IndexWriter) => {
      try {
        writer.updateDocuments(term, block);
      } catch (error) {
        if (error instanceof lucene.IllegalArgumentException) return;
        throw error;
      }
      throw new Error('an immense term was accepted');
    };
    return { toWriter, toModel: unchanged };
  }

  merge(goal = this.random.between(0, 4)): Change {
    return {
      toWriter: (writer) => (goal === 0 ? writer.forceMergeDeletes() : writer.forceMerge(goal)),
      toModel: unchanged,
    };
  }
}
