import fc from 'fast-check';
import type { TermsEnum } from '../../../Lucene/Codecs/Api/TermsEnum';
import { unionOfPostings } from '../../../Lucene/Search/MultiTerm/PostingsUnion';
import { BitSetIterator } from '../../../Lucene/Util/BitSetIterator';
import { NO_MORE_DOCS } from '../../../Lucene/Util/DocIdSetIterator';
import { FixedBitSet } from '../../../Lucene/Util/FixedBitSet';

const MAX_DOC = 20_011;

function termsOver(sets: FixedBitSet[]): { terms: TermsEnum; opened: BitSetIterator[] } {
  const opened: BitSetIterator[] = [];
  let index = -1;
  const terms = {
    next: () => sets[++index] ?? null,
    docFreq: () => sets[index].cardinality(),
    postings: () => (opened[index] = new BitSetIterator(sets[index], 1)),
  };
  return { terms: terms as unknown as TermsEnum, opened };
}

function everyNth(first: number, step: number): FixedBitSet {
  const docs = new FixedBitSet(MAX_DOC);
  for (let doc = first; doc < MAX_DOC; doc += step) docs.set(doc);
  return docs;
}

test('any mix of long and short postings gives their union, however it is read', () => {
  const term = fc
    .tuple(fc.nat(MAX_DOC - 1), fc.constantFrom(3, 17, 400, 9000, MAX_DOC))
    .map(([first, step]) => everyNth(first, step));
  const move = fc.tuple(fc.constantFrom('advance', 'bits', 'array'), fc.constantFrom(1, 2, 33, 700, 5000));
  const property = fc.property(
    fc.array(term, { minLength: 1, maxLength: 5 }),
    fc.array(move, { minLength: 20 }),
    (sets, moves) => {
      const all = new FixedBitSet(MAX_DOC);
      for (const set of sets) all.or(set);
      const union = unionOfPostings(termsOver(sets).terms, MAX_DOC)!;
      expect(union.nextDoc()).toBe(all.nextSetBit(0));
      for (const [kind, distance] of moves) {
        const from = union.docID();
        if (from === NO_MORE_DOCS) break;
        let upTo = from + distance;
        const expected: number[] = [];
        for (let doc = from; doc < upTo; doc = all.nextSetBit(doc + 1)) expected.push(doc);
        if (kind === 'advance') {
          union.advance(upTo);
        } else if (kind === 'bits') {
          const bits = new FixedBitSet(MAX_DOC);
          union.intoBitSet(upTo, bits, 0);
          expect([bits.cardinality(), expected.every((doc) => bits.get(doc))]).toEqual([expected.length, true]);
        } else {
          const docs = new Int32Array(128);
          const count = union.intoArray(upTo, docs);
          expect(docs.subarray(0, count).join()).toBe(expected.slice(0, Math.max(count, 1)).join());
          upTo = docs[count - 1] + 1;
        }
        expect(union.docID()).toBe(all.nextSetBit(upTo));
      }
    },
  );
  fc.assert(property, { seed: 5, numRuns: 150 });
});

test('long postings are read only as far as the search gets', () => {
  const { terms, opened } = termsOver([everyNth(0, 2), everyNth(1, 3), everyNth(5, 9000)]);
  expect(unionOfPostings(terms, MAX_DOC)!.advance(100)).toBe(100);
  expect(opened.map((postings) => postings.docID() < MAX_DOC / 2)).toEqual([true, true, false]);
});
