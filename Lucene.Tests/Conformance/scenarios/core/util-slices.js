module.exports = ({ lucene, record }) => {
  const bits = new lucene.FixedBitSet(200);
  for (const bit of [3, 31, 32, 130]) bits.set(bit);
  for (const [from, upTo] of [
    [0, 3],
    [0, 4],
    [4, 31],
    [4, 32],
    [32, 33],
    [33, 130],
    [33, 200],
  ])
    record(`next bit ${from} ${upTo}`, () => bits.nextSetBit(from, upTo));

  const empty = new lucene.CharsRef(5);
  record('room', () => empty.toString());
  const builder = new lucene.CharsRefBuilder();
  builder.append('grey heron', 2, 7);
  builder.append(Uint16Array.of(97, 98, 99, 100), 1, 2);
  record('parts', () => builder.toString());
};
