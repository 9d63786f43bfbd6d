import fc from 'fast-check';
import { RangeTally } from '../../Lucene/Facet/RangeTally';

const number = fc.oneof(
  fc.integer({ min: -20, max: 20 }),
  fc.integer(),
  fc.double({ noNaN: true }).map((value) => value + 0),
  fc.constantFrom(2 ** 63, -(2 ** 63), Infinity, -Infinity),
);
const range = fc.tuple(number, number).map(([a, b]) => ({ min: Math.min(a, b), max: Math.max(a, b) }));

test('counting in batches agrees with trying each range, at and around its ends', () => {
  fc.assert(
    fc.property(fc.array(range), fc.array(number), (ranges, others) => {
      const around = ranges.flatMap(({ min, max }) => [min - 1, min, min + 0.5, (min + max) / 2, max, max + 1]);
      const values = [NaN, ...around, ...others];
      const tally = new RangeTally<number>(ranges);
      tally.addAll(Float64Array.from(values), values.length);
      const holds = ({ min, max }: { min: number; max: number }, value: number) => value >= min && value <= max;
      expect(tally.finish()).toEqual(ranges.map((each) => values.filter((value) => holds(each, value)).length));
      expect(tally.total).toBe(values.filter((value) => ranges.some((each) => holds(each, value))).length);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
