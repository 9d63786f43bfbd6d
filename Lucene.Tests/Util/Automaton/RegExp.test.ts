import fc from 'fast-check';
import { Automata, ByteRunAutomaton, Operations, RegExp as LuceneRegExp } from '../../../Lucene/Util/Automaton';
import { EditBands, FIRST_BAND, MAX_BANDS } from '../../../Lucene/Util/Automaton/EditBands';
import { BytesRef } from '../../../Lucene/Util/BytesRef';

const textOf = (pieces: string[], maxLength: number) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => parts.join(''));

test("the syntax that JavaScript shares matches as JavaScript's does, over text and over UTF-8", () => {
  const { expression } = fc.letrec<{ expression: string }>((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('a', 'b', '😀', '.', '[a-é]', '[^b]', '[é-😀]'),
      fc.tuple(tie('expression'), fc.constantFrom('', '|'), tie('expression')).map((parts) => `(${parts.join('')})`),
      fc.tuple(tie('expression'), fc.constantFrom('?', '*', '+', '{2}', '{0,2}', '{2,}')).map(([a, b]) => `(${a})${b}`),
    ),
  }));
  const property = fc.property(expression, fc.array(textOf([...'abé中😀😁'], 5), { minLength: 8 }), (source, texts) => {
    const automaton = new LuceneRegExp(source).toAutomaton();
    const table = new ByteRunAutomaton(automaton);
    const model = new RegExp(`^(${source})$`, 'u');
    return texts.every((text) => {
      const { bytes } = new BytesRef(text);
      return (
        Operations.run(automaton, text) === model.test(text) && table.run(bytes, 0, bytes.length) === model.test(text)
      );
    });
  });
  fc.assert(property, { seed: 2, numRuns: 200 });
});

test('a range of code points takes just their UTF-8', () => {
  const edge = fc.constantFrom(0x7f, 0x7ff, 0xfff, 0x1040, 0xffff, 0x3ffff, 0x10fffd);
  const point = fc.tuple(edge, fc.integer({ min: -2, max: 2 })).map(([at, offset]) => at + offset);
  const property = fc.property(point, point, point, (min, max, c) => {
    const { bytes } = new BytesRef(String.fromCodePoint(c));
    return (
      new ByteRunAutomaton(Automata.makeCharRange(min, max)).run(bytes, 0, bytes.length) === (c >= min && c <= max)
    );
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});

test('any text gives an automaton or a documented exception', () => {
  const property = fc.property(textOf([...'ab19.*+?|&~()[]^-"#@<>{},\\\0\ud800'], 16), (source) => {
    try {
      return new LuceneRegExp(source).toAutomaton(200).isDeterministic();
    } catch (error) {
      return ['IllegalArgumentException', 'NumberFormatException', 'TooComplexToDeterminizeException'].includes(
        (error as Error).name,
      );
    }
  });
  fc.assert(property, { seed: 4, numRuns: 1000 });
});

test('deep and long expressions work up to the limits, and are refused beyond', () => {
  const nested = (depth: number) => `${'('.repeat(depth)}a${')'.repeat(depth)}`;
  expect(Operations.run(new LuceneRegExp(nested(250)).toAutomaton(), 'a')).toBe(true);
  for (const source of [nested(251), nested(20_000), `a${'*'.repeat(20_000)}`, `${'~'.repeat(20_000)}a`]) {
    expect(() => new LuceneRegExp(source)).toThrow('nested more than 250 levels');
  }
  expect(() => new LuceneRegExp('a'.repeat(100_001))).toThrow('at most 100000 characters');
  const choices = new LuceneRegExp(Array.from({ length: 2000 }, (_, i) => i).join('|'));
  expect(['1999', '2000'].map((text) => Operations.run(choices.toAutomaton(), text))).toEqual([true, false]);
  expect(new LuceneRegExp('(){2000000000}').toAutomaton().getNumStates()).toBe(1);
  expect(() => new LuceneRegExp('(a*){2000000000}').toAutomaton()).not.toThrow();
});

test('an expression that would grow too large is refused by its work limit, long before the size limit', () => {
  const wide = Array.from({ length: 2000 }, (_, i) => String.fromCharCode(0x4e00 + 2 * i)).join('');
  const sources = ['a{9999}'.repeat(200), 'a?'.repeat(20_000), '(a{997})*&(a{991})*&(a{983})*', `[${wide}]{9000}`];
  for (const source of sources) expect(() => new LuceneRegExp(source).toAutomaton()).toThrow('more than 10000 effort');
  const allowed = new LuceneRegExp(`[a-z]{1,255}@${'x?'.repeat(100)}&.{0,400}`).toAutomaton();
  expect(Operations.run(allowed, 'abc@xx')).toBe(true);
});

test('every band of edit costs has a number that fits in an acceptor state', () => {
  for (const transpositions of [false, true]) {
    const bands = new Set([FIRST_BAND]);
    for (const band of bands)
      for (let matches = 0; matches < 32; matches++) bands.add(EditBands.of(transpositions).next(band, matches));
    expect(Math.max(...bands)).toBeLessThan(MAX_BANDS);
  }
});
