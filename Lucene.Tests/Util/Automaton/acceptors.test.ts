import fc from 'fast-check';
import { LevenshteinAcceptor } from '../../../Lucene/Util/Automaton/LevenshteinAcceptor';
import { PrefixAcceptor } from '../../../Lucene/Util/Automaton/PrefixAcceptor';
import { RangeAcceptor } from '../../../Lucene/Util/Automaton/RangeAcceptor';
import type { TermAcceptor } from '../../../Lucene/Util/Automaton/TermAcceptor';
import { parseWildcard, WildcardAcceptor } from '../../../Lucene/Util/Automaton/WildcardAcceptor';
import { BytesRef } from '../../../Lucene/Util/BytesRef';

const settings = { seed: 1, numRuns: 400 };
// Characters of every UTF-8 length, in pairs that share their first bytes.
const LETTERS = [...'aabéè中丁😀😁'];
const textOf = (letters: string[], maxLength: number) =>
  fc.array(fc.constantFrom(...letters), { maxLength }).map((parts) => parts.join(''));
const bytes = fc.array(fc.constantFrom(0, 1, 97, 255), { maxLength: 4 }).map((values) => new BytesRef(values));

/** Runs a term, and checks in each state on the way that `nextLiveByte` agrees with `step`. */
function accepts(acceptor: TermAcceptor, term: BytesRef): boolean {
  let state = 0;
  for (let i = 0; state >= 0; state = acceptor.step(state, term.bytes[i++])) {
    for (let byte = 256, live = -1; byte >= 0; byte--) {
      if (byte < 256 && acceptor.step(state, byte) >= 0) live = byte;
      if (acceptor.nextLiveByte(state, byte) !== live) throw new Error(`wrong live byte from ${byte} at depth ${i}`);
    }
    if (i === term.length) return acceptor.isAccept(state);
  }
  return false;
}

function editDistance(a: string[], b: string[], swaps: boolean): number {
  const table = Array.from({ length: a.length + 1 }, (_, i) => Array.from({ length: b.length + 1 }, (_, j) => i + j));
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const swapped = swaps && i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      table[i][j] = Math.min(
        table[i - 1][j] + 1,
        table[i][j - 1] + 1,
        table[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? table[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return table[a.length][b.length];
}

test('a prefix acceptor takes the terms that start with the prefix', () => {
  const property = fc.property(bytes, bytes, (prefix, term) => {
    return accepts(new PrefixAcceptor(prefix), term) === prefix.bytes.every((byte, i) => term.bytes[i] === byte);
  });
  fc.assert(property, settings);
});

test('a range acceptor agrees with comparing', () => {
  const property = fc.property(
    fc.option(bytes),
    fc.boolean(),
    fc.option(bytes),
    fc.boolean(),
    bytes,
    (low, withLow, high, withHigh, term) => {
      const aboveLow = low === null || term.compareTo(low) >= (withLow ? 0 : 1);
      const belowHigh = high === null || high.compareTo(term) >= (withHigh ? 0 : 1);
      return accepts(new RangeAcceptor(low, withLow, high, withHigh), term) === (aboveLow && belowHigh);
    },
  );
  fc.assert(property, settings);
});

test("a wildcard acceptor agrees with JavaScript's regular expressions", () => {
  const property = fc.property(textOf([...LETTERS, ...'****????'], 5), textOf(LETTERS, 5), (pattern, term) => {
    const model = new RegExp(`^${pattern.replaceAll('?', '.').replaceAll('*', '.*')}$`, 'u');
    return accepts(WildcardAcceptor.create(parseWildcard(pattern))!, new BytesRef(term)) === model.test(term);
  });
  fc.assert(property, { ...settings, numRuns: 1500 });
});

test('a wildcard acceptor uses all its positions, and refuses more', () => {
  const longest = WildcardAcceptor.create(parseWildcard(`*${'?'.repeat(27)}`))!;
  expect([26, 27, 28].map((length) => accepts(longest, new BytesRef('😀'.repeat(length))))).toEqual([
    false,
    true,
    true,
  ]);
  expect(WildcardAcceptor.create(parseWildcard('?'.repeat(28)))).toBeNull();
  expect(accepts(WildcardAcceptor.create(parseWildcard('a*'))!, new BytesRef([97, 0xc3]))).toBe(false);
});

test('a Levenshtein acceptor agrees with the table of edit distances', () => {
  const small = fc.integer({ min: 0, max: 2 });
  const word = fc.oneof(textOf(LETTERS, 4), textOf([...'abé'], 7));
  const property = fc.property(word, word, small, small, fc.boolean(), (query, term, maxEdits, prefixLength, swaps) => {
    const acceptor = new LevenshteinAcceptor(new BytesRef(query), maxEdits, prefixLength, swaps);
    const prefix = [...query].slice(0, prefixLength).join('');
    const distance = editDistance([...query.slice(prefix.length)], [...term.slice(prefix.length)], swaps);
    const expected = term.startsWith(prefix) && distance <= maxEdits;
    return (
      accepts(acceptor, new BytesRef(term)) === expected &&
      (!expected || acceptor.distance(new BytesRef(term)) === distance)
    );
  });
  fc.assert(property, { ...settings, numRuns: 2500 });
});
