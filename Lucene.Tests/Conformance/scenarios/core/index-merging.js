module.exports = ({ lucene, record, section }) => {
  const { BytesRef, LogByteSizeMergePolicy, LogDocMergePolicy, NoMergePolicy, StoredField, TieredMergePolicy } = lucene;
  const { config, doc, id, newWriter, random, reading } = require('./_index')(lucene);

  /** The first id, the size and the deletions of each segment. */
  const shape = (writer) => {
    writer.commit();
    return reading(writer.getDirectory(), (reader) =>
      reader
        .leaves()
        .map(
          (leaf) =>
            `${leaf.reader().storedFields().document(0).get('id')}:${leaf.reader().maxDoc()}/${leaf.reader().numDeletedDocs()}`,
        )
        .join(' '),
    );
  };

  section('settings', () => {
    const tiered = new TieredMergePolicy();
    for (const name of [
      'MaxMergeAtOnce',
      'SegmentsPerTier',
      'MaxMergedSegmentMB',
      'FloorSegmentMB',
      'DeletesPctAllowed',
      'ForceMergeDeletesPctAllowed',
      'NoCFSRatio',
    ]) {
      record(name, () => tiered[`get${name}`]());
      record(`bad ${name}`, () => tiered[`set${name}`](-1));
    }
    const bytes = new LogByteSizeMergePolicy();
    for (const name of [
      'MergeFactor',
      'MaxMergeDocs',
      'MinMergeMB',
      'MaxMergeMB',
      'MaxMergeMBForForcedMerge',
      'CalibrateSizeByDeletes',
    ]) {
      record(name, () => bytes[`get${name}`]());
    }
    record('MinMergeDocs', new LogDocMergePolicy().getMinMergeDocs());
    record('bad MergeFactor', () => bytes.setMergeFactor(1));
  });

  // Sizes in documents do not depend on the format, so every segment must be the same as Lucene's.
  for (let seed = 1; seed <= 12; seed++) {
    section(`log doc ${seed}`, () => {
      const next = random(seed);
      const policy = new LogDocMergePolicy();
      policy.setMergeFactor([2, 3, 5, 10][seed % 4]);
      policy.setMinMergeDocs([1, 10, 1000][seed % 3]);
      if (seed % 5 === 0) policy.setMaxMergeDocs(30);
      const writer = newWriter(config().setMergePolicy(policy));
      let count = 0;
      const shapes = [];
      for (let step = 0; step < 30; step++) {
        for (let left = 1 + next(next(4) === 0 ? 20 : 3); left > 0; left--) writer.addDocument(doc(count++));
        if (next(3) === 0) writer.deleteDocuments(id(next(count)));
        shapes.push(shape(writer));
      }
      record('growth', shapes);
      writer.forceMergeDeletes();
      record('forceMergeDeletes', shape(writer));
      for (const goal of [4, 2, 1]) {
        writer.deleteDocuments(id(next(count)));
        writer.commit();
        writer.forceMerge(goal);
        record(`forceMerge(${goal})`, shape(writer));
      }
      writer.close();
    });
  }

  // Random stored bytes dwarf all else, so that segments have the same proportions in any format.
  const padded = (next, value) =>
    doc(value, 'x', new StoredField('pad', new BytesRef(Uint8Array.from({ length: 20000 }, () => next(256)))));
  const sizes = [3, 17, 1, 9, 24, 5, 13, 2, 7, 20, 11, 4, 15];
  const actions = {
    natural: (writer) => writer.maybeMerge(),
    'forceMerge(1)': (writer) => writer.forceMerge(1),
    'forceMerge(5)': (writer) => writer.forceMerge(5),
    forceMergeDeletes: (writer) => writer.forceMergeDeletes(),
  };
  const policies = {
    tiered: () => new TieredMergePolicy(),
    'narrow tiers': () => new TieredMergePolicy().setMaxMergeAtOnce(3).setSegmentsPerTier(2).setFloorSegmentMB(0.1),
    'log bytes': () => new LogByteSizeMergePolicy(),
    none: () => NoMergePolicy.INSTANCE,
  };
  section('by size', () => {
    const next = random(7);
    const source = newWriter(config().setMergePolicy(NoMergePolicy.INSTANCE));
    sizes.forEach((size, segment) => {
      for (let i = 0; i < size; i++) source.addDocument(padded(next, `${segment}.${i}`));
      source.commit();
    });
    source.deleteDocuments(id('1.3'), id('4.1'), id('4.2'), id('4.3'), id('8.2'));
    source.close();
    for (const [policyName, policy] of Object.entries(policies)) {
      for (const [actionName, act] of Object.entries(actions)) {
        const writer = newWriter(config().setMergePolicy(NoMergePolicy.INSTANCE));
        writer.addIndexes(source.getDirectory());
        writer.commit();
        writer.getConfig().setMergePolicy(policy());
        act(writer);
        writer.getConfig().setMergePolicy(NoMergePolicy.INSTANCE);
        record(`${policyName} ${actionName}`, shape(writer));
        writer.close();
      }
    }
  });
};
