import fc from 'fast-check';
import {
  BitSet,
  DocIdBitSet,
  DocIdSetIterator,
  FixedBitSet,
  OpenBitSet,
  OpenBitSetDISI,
  OpenBitSetIterator,
  SortedVIntList,
} from 'lucene-ts/compat';

const SIZE = 300;
const index = fc.nat(SIZE - 1);
const step = fc.tuple(
  fc.constantFrom('set', 'clear', 'flip', 'and', 'or', 'andNot'),
  index,
  index,
  fc.uniqueArray(index),
);

function listed(iterator) {
  const docs = [];
  for (let doc = iterator.nextDoc(); doc !== DocIdSetIterator.NO_MORE_DOCS; doc = iterator.nextDoc()) docs.push(doc);
  return docs;
}

test.each([
  ['BitSet', () => new BitSet(0), (bits) => new DocIdBitSet(bits).iterator()],
  ['OpenBitSet', () => new OpenBitSet(0), (bits) => new OpenBitSetIterator(bits.getBits(), bits.getNumWords())],
  ['FixedBitSet', () => new FixedBitSet(SIZE), (bits) => bits.iterator()],
])('%s agrees with an array of booleans', (_name, create, iterate) => {
  const of = (members) => members.reduce((bits, member) => (bits.set(member), bits), create());
  const property = fc.property(fc.array(step), index, (steps, probe) => {
    const bits = create();
    let model = new Array(SIZE).fill(false);
    for (const [name, a, b, members] of steps) {
      const [from, to] = [Math.min(a, b), Math.max(a, b)];
      const isRange = ['set', 'clear', 'flip'].includes(name);
      bits[name](...(isRange ? [from, to] : [of(members)]));
      model = model.map((bit, i) => {
        const other = isRange ? i >= from && i < to : members.includes(i);
        return name === 'flip'
          ? bit !== other
          : name === 'and'
            ? bit && other
            : name === 'set' || name === 'or'
              ? bit || other
              : bit && !other;
      });
    }
    const members = model.flatMap((bit, i) => (bit ? [i] : []));
    expect([listed(iterate(bits)), bits.cardinality(), bits.get(probe), bits.nextSetBit(probe)]).toEqual([
      members,
      members.length,
      model[probe],
      model.indexOf(true, probe),
    ]);
    expect((bits.prevSetBit ?? bits.previousSetBit).call(bits, probe)).toBe(model.lastIndexOf(true, probe));
    expect([bits.clone().equals(of(members)), bits.hashCode()]).toEqual([true, of(members).hashCode()]);
    expect(listed(new OpenBitSetDISI(new SortedVIntList(iterate(bits)).iterator(), SIZE).iterator())).toEqual(members);
  });
  fc.assert(property, { seed: 4, numRuns: 60 });
});
