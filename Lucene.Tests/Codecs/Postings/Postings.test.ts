import * as lucene from 'lucene-ts';
import { SeededRandom } from '../../Framework/SeededRandom';

const { BytesRef, DocIdSetIterator, FixedBitSet, IndexOptions, PostingsEnum, TermsEnum } = lucene;
const END = DocIdSetIterator.NO_MORE_DOCS;

interface Token {
  term: string;
  position: number;
  start: number;
  payload: string | null;
}

class ListedTokens extends lucene.TokenStream {
  #term = this.addAttribute(lucene.CharTermAttribute);
  #increment = this.addAttribute(lucene.PositionIncrementAttribute);
  #offset = this.addAttribute(lucene.OffsetAttribute);
  #payload = this.addAttribute(lucene.PayloadAttribute);
  #next = 0;

  constructor(private readonly tokens: Token[]) {
    super();
  }

  incrementToken() {
    const token = this.tokens[this.#next++];
    if (token === undefined) return false;
    this.clearAttributes();
    this.#term.append(token.term);
    this.#increment.setPositionIncrement(token.position - (this.tokens[this.#next - 2]?.position ?? -1));
    this.#offset.setOffset(token.start, token.start + 3);
    this.#payload.setPayload(token.payload === null ? null : new BytesRef(token.payload));
    return true;
  }
}

/** Terms that are dense, sparse, unique, long, and that share long prefixes. */
function randomTerm(random: SeededRandom, doc: number) {
  const kind = random.between(0, 99);
  if (kind < 50) return `common${random.between(0, 2)}`;
  if (kind < 70) return `run${Math.floor(doc / 300)}`;
  if (kind < 90) return random.between(0, 2 ** random.between(1, 12)).toString(36);
  if (kind < 99) return `http://example.org/a/long/shared/prefix/${random.between(0, 400)}`;
  return random.between(0, 30) === 0
    ? `z${random.between(0, 50)}${'y'.repeat(random.between(100, 30000))}`
    : random.pick(['', 'é', '\0']);
}

function build(seed: number, options: lucene.IndexOptions, payloads: boolean, merged: boolean) {
  const random = new SeededRandom(seed);
  const type = new lucene.FieldType(lucene.TextField.TYPE_NOT_STORED);
  type.setIndexOptions(options);
  const directory = new lucene.ByteBuffersDirectory();
  const config = new lucene.IndexWriterConfig().setMergePolicy(new lucene.LogDocMergePolicy());
  const writer = new lucene.IndexWriter(directory, merged ? config.setMaxBufferedDocs(700) : config);
  const model = new Map<string, Map<number, Token[]>>();
  for (let doc = 0; doc < 2600; doc++) {
    let position = -1;
    const tokens = Array.from({ length: doc % 611 === 0 ? 700 : random.between(0, 8) }, (_, i) => ({
      term: randomTerm(random, doc),
      position: (position += random.pick(i === 0 ? [1, 2 ** 27] : [0, 1, 1, 1, 40])),
      start: 4 * i,
      payload: payloads && random.between(0, 2) === 0 ? `p${doc}` : null,
    }));
    for (const token of tokens) {
      const docs = model.get(token.term) ?? new Map<number, Token[]>();
      model.set(token.term, docs.set(doc, [...(docs.get(doc) ?? []), token]));
    }
    writer.addDocument([new lucene.Field('f', new ListedTokens(tokens), type)]);
  }
  writer.forceMerge(1);
  writer.close();
  const terms = lucene.DirectoryReader.open(directory).leaves()[0].reader().terms('f')!;
  return { random, model, terms, sorted: [...model.keys()].sort() };
}

describe.each([
  [IndexOptions.DOCS, false, true],
  [IndexOptions.DOCS_AND_FREQS, false, false],
  [IndexOptions.DOCS_AND_FREQS_AND_POSITIONS, false, false],
  [IndexOptions.DOCS_AND_FREQS_AND_POSITIONS, false, true],
  [IndexOptions.DOCS_AND_FREQS_AND_POSITIONS, true, false],
  [IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS, true, true],
])('%s, payloads: %s, merged: %s', (options, payloads, merged) => {
  const { random, model, terms, sorted } = build(options.ordinal(), options, payloads, merged);

  function describeDoc(postings: lucene.PostingsEnum) {
    const places = Array.from({ length: terms.hasPositions() ? postings.freq() : 0 }, () =>
      [
        postings.nextPosition(),
        postings.startOffset(),
        postings.endOffset(),
        postings.getPayload()?.utf8ToString(),
      ].join(),
    );
    return `${postings.docID()} x${postings.freq()} ${places.join(' ')}`;
  }

  function expectedDoc(doc: number, tokens: Token[]) {
    const places = (terms.hasPositions() ? tokens : []).map(({ position, start, payload }) =>
      [position, ...(terms.hasOffsets() ? [start, start + 3] : [-1, -1]), payload].join(),
    );
    return `${doc} x${terms.hasFreqs() ? tokens.length : 1} ${places.join(' ')}`;
  }

  test('every term and posting reads back', () => {
    const found: string[] = [];
    const all = terms.iterator();
    for (let postings = null; all.next() !== null;) {
      found.push(`${all.term().utf8ToString()} ${all.docFreq()}`);
      postings = all.postings(postings, PostingsEnum.ALL);
      while (postings.nextDoc() !== END) found.push(describeDoc(postings));
    }
    const expected = sorted.flatMap((term) => [
      `${term} ${model.get(term)!.size}`,
      ...[...model.get(term)!].map(([doc, tokens]) => expectedDoc(doc, tokens)),
    ]);
    expect(found.join('\n')).toBe(expected.join('\n'));
  });

  test('seeks land on the least term that is not lower', () => {
    const all = terms.iterator();
    for (let i = 0; i < 500; i++) {
      const near = random.pick(sorted);
      const target = random.pick([near, near.slice(0, -1), `${near}\0`, `${near.slice(0, 9)}~`, 'ü']);
      const expected = sorted.find((term) => term >= target);
      const status = all.seekCeil(new BytesRef(target));
      const { END: PAST, FOUND, NOT_FOUND } = TermsEnum.SeekStatus;
      expect(status).toBe(expected === undefined ? PAST : expected === target ? FOUND : NOT_FOUND);
      if (expected !== undefined)
        expect([all.term().utf8ToString(), all.docFreq()]).toEqual([expected, model.get(expected)!.size]);
    }
  });

  test('automata find the terms that a regular expression does', () => {
    for (const pattern of ['.*1', '[a-c].', 'http.*/3.?', 'z4.*', '.?', 'run[2-5]|common1|é']) {
      const compiled = new lucene.CompiledAutomaton(new lucene.RegExp(pattern).toAutomaton(), null, false);
      const matching = terms.intersect(compiled, null);
      const found = [];
      while (matching.next() !== null) found.push([matching.term().utf8ToString(), matching.docFreq()]);
      expect(found).toEqual(
        sorted.filter((term) => new RegExp(`^(${pattern})$`).test(term)).map((term) => [term, model.get(term)!.size]),
      );
    }
  });

  test('an automaton starts after any term', () => {
    const compiled = new lucene.CompiledAutomaton(new lucene.RegExp('[0-9a-z]*[1-4]').toAutomaton(), null, false);
    const accepted = sorted.filter((term) => /^[0-9a-z]*[1-4]$/.test(term));
    const starts = accepted.flatMap((term) => [term, `${term}z1`]);
    const firstAfter = (start: string) => terms.intersect(compiled, new BytesRef(start)).next()?.utf8ToString();
    expect(starts.map(firstAfter)).toEqual(starts.map((start) => accepted.find((term) => term > start)));
  });

  test('advancing and bulk reads agree, with more enums open than there are decode slots', () => {
    const all = terms.iterator();
    const frequent = sorted.filter((term) => model.get(term)!.size > 20);
    const walkers = Array.from({ length: 150 }, () => {
      const term = random.pick(frequent);
      all.seekExact(new BytesRef(term));
      return {
        postings: all.postings(null, PostingsEnum.ALL),
        docs: model.get(term)!,
        list: [...model.get(term)!.keys()],
      };
    });
    const [found, expected]: string[][] = [[], []];
    for (let round = 0; round < 25; round++) {
      for (const { postings, docs, list } of walkers.filter((walker) => walker.postings.docID() !== END)) {
        const from = postings.docID();
        const target = from + random.between(1, 2 ** random.between(0, 9));
        if (from >= 0 && random.between(0, 2) === 0) {
          const offset = Math.max(0, from - random.between(0, 40));
          const bits = new FixedBitSet(target - offset);
          postings.intoBitSet(target, bits, offset);
          found.push([...Array(bits.length()).keys()].filter((bit) => bits.get(bit)).join());
          expected.push(
            list
              .filter((doc) => doc >= from && doc < target)
              .map((doc) => doc - offset)
              .join(),
          );
        } else {
          postings.advance(target);
        }
        const doc = list.find((candidate) => candidate >= target);
        found.push(postings.docID() === END ? 'end' : describeDoc(postings));
        expected.push(doc === undefined ? 'end' : expectedDoc(doc, docs.get(doc)!));
      }
    }
    expect(found).toEqual(expected);
  });
});

test('terms that collide in the indexing hash are all kept', () => {
  const words = Array.from({ length: 4096 }, (_, n) =>
    [...n.toString(2).padStart(12, '0')].map((bit) => (bit === '0' ? 'Aa' : 'BB')).join(''),
  );
  const writer = new lucene.IndexWriter(
    new lucene.ByteBuffersDirectory(),
    new lucene.IndexWriterConfig(new lucene.WhitespaceAnalyzer()),
  );
  writer.addDocument([new lucene.TextField('f', [...words, ...words].join(' '), lucene.Field.Store.NO)]);
  const terms = lucene.DirectoryReader.open(writer).leaves()[0].reader().terms('f')!;
  expect([terms.size(), terms.getSumTotalTermFreq()]).toEqual([4096, 8192]);
});
