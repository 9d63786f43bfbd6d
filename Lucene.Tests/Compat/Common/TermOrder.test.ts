import fc from 'fast-check';
import { inCodePointOrder, inUtf16Order } from '../../../Lucene.Compat/Common/TermOrder';

const byUnit = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const byCodePoint = (a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b));
const term = fc
  .array(fc.constantFrom('a', '\ud7ff', '\ue000', '\uff21', '\uffff', '\u{10000}', '\u{1f333}', '\u{10ffff}'), {
    maxLength: 4,
  })
  .map((parts) => parts.join(''));

function cursorOver(sorted, order) {
  let at = -1;
  return {
    ceil(text) {
      for (at = 0; at < sorted.length && order(sorted[at], text) < 0;) at++;
      return sorted[at] ?? null;
    },
    next: () => sorted[++at] ?? null,
    current: () => sorted[at],
  };
}

test.each([
  ['UTF-16', inUtf16Order, byCodePoint, byUnit],
  ['code point', inCodePointOrder, byUnit, byCodePoint],
])('terms come in %s order from the start and after any seek', (_name, reorder, given, wanted) => {
  const property = fc.property(
    fc.uniqueArray(term, { maxLength: 60, size: 'max' }),
    fc.option(term),
    (terms, target) => {
      const source = cursorOver(terms.toSorted(given), given);
      const cursor = reorder(source);
      const walked = [];
      for (
        let text = target === null ? cursor.next() : cursor.ceil(target);
        text !== null && walked.length < 99;
        text = cursor.next()
      ) {
        walked.push(source.current() === text ? text : 'the source stands elsewhere');
      }
      expect(walked).toEqual(terms.filter((text) => wanted(text, target ?? '') >= 0).sort(wanted));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 400 });
});
