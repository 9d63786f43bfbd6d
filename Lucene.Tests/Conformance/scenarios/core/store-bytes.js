// Building and comparing byte strings.
module.exports = ({ lucene, record, byte }) => {
  const { BytesRef, BytesRefBuilder } = lucene;
  const builder = new BytesRefBuilder();
  const steps = {
    text: () => builder.copyChars('héron \ud83d\udc26'),
    part: () => builder.copyChars('grey heron', 5, 3),
    byte: () => builder.append(byte(-2)),
    array: () => builder.append(Uint8Array.of(1, 2, 3, 4), 1, 2),
    itself: () => builder.append(builder),
    shorter: () => builder.setLength(5),
    replaced: () => builder.setByteAt(0, byte(-128)),
    copied: () => builder.copyBytes(new BytesRef('\ud800z')),
  };
  for (const [name, step] of Object.entries(steps)) {
    step();
    const order = Math.sign(builder.get().compareTo(new BytesRef('her')));
    record(name, [builder.toBytesRef().toString(), builder.length(), builder.byteAt(0), order]);
  }
};
