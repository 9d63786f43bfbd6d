import fc from 'fast-check';
import { classicRules } from '../../Lucene/Analysis/generated/classicRules';
import { standardRules } from '../../Lucene/Analysis/generated/standardRules';
import { DEAD, Grammar } from '../../Lucene/Analysis/Lexing/Grammar';
import { Matcher } from '../../Lucene/Analysis/Lexing/Matcher';

function naiveMatch(grammar: Grammar, text: string, start: number, limit: number): [number, number] {
  let best: [number, number] = [start, 0];
  for (let i = start, state = grammar.start; i < limit && state !== DEAD;) {
    state = grammar.step(state, text.charCodeAt(i++));
    if (grammar.accepts(state)) best = [i, grammar.table[state]];
  }
  return best;
}

const piece = fc.string({ unit: fc.constantFrom(..."a1-_.@' \u0301\u200d©"), minLength: 1, maxLength: 3 });
const stretches = fc
  .array(fc.tuple(piece, fc.constantFrom(1, 1, 20, 60)), { maxLength: 8 })
  .map((parts) => parts.map(([text, times]) => text.repeat(times)).join(''));

test('remembered detours never change a match', () => {
  const property = fc.property(
    stretches,
    fc.constantFrom(classicRules, standardRules),
    fc.constantFrom(50, 1e6),
    (text, rules, window) => {
      const grammar = Grammar.of(rules);
      const matcher = new Matcher(grammar, true);
      for (let start = 0; start < text.length;) {
        const limit = Math.min(text.length, start + window);
        const [end, type] = naiveMatch(grammar, text, start, limit);
        if (matcher.match(text, start, limit) !== end || matcher.type !== type) return false;
        start = Math.max(end, start + 1);
      }
      return true;
    },
  );
  fc.assert(property, { seed: 2, numRuns: 1500 });
});

test.each([
  ['a-', classicRules, Infinity],
  ['a-a.', classicRules, Infinity],
  ['_', standardRules, 10_000],
  ['\u200d', standardRules, 10_000],
])('scanning %j repeated reads each character a bounded number of times', (unit, rules, window) => {
  const source = unit.repeat(20_000);
  let reads = 0;
  const read = (index: number) => (reads++, source.charCodeAt(index));
  const text = { charCodeAt: read, codePointAt: read } as unknown as string;
  const matcher = new Matcher(Grammar.of(rules), true);
  for (let start = 0; start < source.length;) {
    start = Math.max(start + 1, matcher.match(text, start, Math.min(source.length, start + window)));
  }
  expect(reads / source.length).toBeLessThan(10);
});
