import {
  BytesRef,
  CharTermAttribute,
  Field,
  FieldType,
  OffsetAttribute,
  PayloadAttribute,
  PositionIncrementAttribute,
  PostingsEnum,
  TermsEnum,
  TextField,
  TokenStream,
} from 'lucene-ts';
import { SeededRandom } from '../../Framework/SeededRandom';
import { checkEveryStage, expectSame } from './modelIndex';

class Canned extends TokenStream {
  next = 0;
  constructor(readonly tokens) {
    super();
    for (const attribute of [CharTermAttribute, OffsetAttribute, PayloadAttribute, PositionIncrementAttribute])
      this.addAttribute(attribute);
  }
  incrementToken() {
    const token = this.tokens[this.next];
    if (token === undefined) return false;
    this.clearAttributes();
    this.getAttribute(CharTermAttribute).append(token.term);
    this.getAttribute(OffsetAttribute).setOffset(token.start, token.end);
    this.getAttribute(PayloadAttribute).setPayload(token.payload ? new BytesRef(token.payload) : null);
    this.getAttribute(PositionIncrementAttribute).setPositionIncrement(
      token.position - (this.tokens[this.next++ - 1]?.position ?? -1),
    );
    return true;
  }
}

/** The name of a field says what its vectors hold: positions, offsets, and payloads (y). */
function typeOf(name) {
  const type = new FieldType(TextField.TYPE_NOT_STORED);
  type.setStoreTermVectors(true);
  type.setStoreTermVectorPositions(name.includes('p'));
  type.setStoreTermVectorOffsets(name.includes('o'));
  type.setStoreTermVectorPayloads(name.includes('y'));
  return type;
}

test('term vectors list each term with its positions, offsets and payloads', () => {
  const random = new SeededRandom(2);
  const tokens = () => {
    let position = 0;
    return Array.from({ length: random.pick([0, 1, 5, 5, 30, random.fraction() < 0.05 ? 1200 : 2]) }, (_, i) => ({
      term: 'ab'.repeat(random.between(0, 5)) + random.between(0, 9),
      position: (position += random.between(0, 3)),
      start: 3 * i,
      end: 3 * i + random.between(0, 200),
      payload: random.pick(['', '', 'x', 'payload']),
    }));
  };
  const model = Array.from(
    { length: 300 },
    () => new Map(['poy', '-', 'o', 'p'].filter(() => random.fraction() < 0.4).map((name) => [name, tokens()])),
  );
  const fieldsOf = (id) => [...model[id]].map(([name, list]) => new Field(name, new Canned(list), typeOf(name)));

  checkEveryStage(random, model.length, fieldsOf, (leaf, ids) => {
    ids.forEach((id, doc) => {
      const names = [...model[id].keys()].filter((name) => model[id].get(name).length > 0).sort();
      const fields = leaf.termVectors().get(doc);
      expectSame(fields && [...fields], names.length === 0 ? null : names);
      for (const name of names) {
        const list = model[id].get(name);
        const distinct = [...new Set<string>(list.map((token) => token.term))].sort();
        const vector = fields.terms(name);
        expectSame([vector.size(), vector.getSumTotalTermFreq()], [distinct.length, list.length]);
        const terms = vector.iterator();
        for (const term of distinct) {
          expectSame(terms.next().utf8ToString(), term);
          const postings = terms.postings(null, PostingsEnum.ALL);
          postings.nextDoc();
          expectSame(
            Array.from({ length: postings.freq() }, () => [
              postings.nextPosition(),
              postings.startOffset(),
              postings.endOffset(),
              postings.getPayload()?.utf8ToString() ?? '',
            ]),
            list
              .filter((token) => token.term === term)
              .map((token) => [
                name.includes('p') ? token.position : -1,
                name.includes('o') ? [token.start, token.end] : [-1, -1],
                name.includes('y') ? token.payload : '',
              ]),
          );
        }
        expectSame(terms.next(), null);
        const ceiling = distinct.find((term) => term >= 'abab');
        expectSame(
          terms.seekCeil(new BytesRef('abab')) === TermsEnum.SeekStatus.END ? undefined : terms.term().utf8ToString(),
          ceiling,
        );
      }
    });
  });
});
