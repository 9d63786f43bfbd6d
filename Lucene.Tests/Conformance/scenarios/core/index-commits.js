module.exports = ({ lucene, record, recordErrorName, section }) => {
  const { ByteBuffersDirectory, DirectoryReader, IndexDeletionPolicy, IndexWriter, IndexWriterConfig } = lucene;
  const { KeepOnlyLastCommitDeletionPolicy, NoDeletionPolicy, NoMergePolicy, NumericDocValuesField } = lucene;
  const { PersistentSnapshotDeletionPolicy, SegmentInfos, SnapshotDeletionPolicy } = lucene;
  const { config, doc, done, id, layout, layoutOf, newWriter, reading } = require('./_index')(lucene);
  const generations = (directory) => DirectoryReader.listCommits(directory).map((commit) => commit.getGeneration());
  const userData = (directory) => reading(directory, (reader) => reader.getIndexCommit().getUserData());

  section('two phases', () => {
    const writer = newWriter();
    const directory = writer.getDirectory();
    writer.commit();
    writer.commit();
    record('nothing to commit', () => generations(directory));
    writer.addDocument(doc(1));
    writer.prepareCommit();
    record('prepared', () => [layout(directory), writer.hasUncommittedChanges()]);
    record('prepared twice', () => writer.prepareCommit());
    record('close when prepared', () => writer.close());
    writer.addDocument(doc(2));
    writer.commit();
    record('committed', () => [layout(directory), writer.hasUncommittedChanges()]);
    writer.prepareCommit();
    writer.rollback();
    record('rolled back', () => [layout(directory), generations(directory)]);
  });

  section('user data', () => {
    let writer = newWriter();
    const directory = writer.getDirectory();
    writer.commit();
    record('none', () => userData(directory));
    writer.setLiveCommitData(
      new Map([
        ['seq', '1'],
        ['', '\u00e9'],
      ]),
    );
    record('is a change', writer.hasUncommittedChanges());
    writer.close();
    writer = new IndexWriter(directory, config());
    writer.addDocument(doc(1));
    writer.close();
    record('carried on', () => [userData(directory), SegmentInfos.readLatestCommit(directory).getUserData()]);
    new IndexWriter(directory, config().setOpenMode(IndexWriterConfig.OpenMode.CREATE)).close();
    record('after create', () => [userData(directory), generations(directory)]);
  });

  section('policies', () => {
    const calls = [];
    class KeepTwo extends IndexDeletionPolicy {
      onInit(commits) {
        calls.push(`init ${commits.map((commit) => commit.getGeneration())}`);
      }
      onCommit(commits) {
        calls.push(`commit ${commits.map((commit) => commit.getGeneration())}`);
        for (const commit of commits.slice(0, -2)) commit.delete();
      }
    }
    const directory = new ByteBuffersDirectory();
    let writer = new IndexWriter(directory, config().setIndexDeletionPolicy(new KeepTwo()));
    for (let i = 0; i < 4; i++) {
      writer.addDocument(doc(i));
      writer.commit();
    }
    writer.close();
    new IndexWriter(directory, config().setIndexDeletionPolicy(new KeepTwo())).close();
    record('calls', calls);
    const [older, newer] = DirectoryReader.listCommits(directory);
    record('older', () => [
      layout(older),
      older.getSegmentCount(),
      older.compareTo(newer),
      older.equals(newer),
      older.isDeleted(),
    ]);
    record('delete from outside', () => older.delete());
    record(
      'with create',
      () => new IndexWriter(directory, config().setIndexCommit(older).setOpenMode(IndexWriterConfig.OpenMode.CREATE)),
    );
    record('with no index', () => newWriter(config().setIndexCommit(older)));
    writer = new IndexWriter(
      directory,
      config().setIndexCommit(older).setIndexDeletionPolicy(NoDeletionPolicy.INSTANCE),
    );
    writer.close();
    record('back to older', () => [layout(directory), generations(directory)]);
    new IndexWriter(directory, config()).close();
    record('default policy', () => generations(directory));
  });

  section('snapshots', () => {
    const policy = new SnapshotDeletionPolicy(new KeepOnlyLastCommitDeletionPolicy());
    record('unused', () => policy.snapshot());
    const writer = newWriter(config().setIndexDeletionPolicy(policy));
    record('no commit', () => policy.snapshot());
    writer.addDocument(doc(1));
    writer.commit();
    const snapshot = policy.snapshot();
    policy.snapshot();
    writer.updateDocument(id(1), doc(2));
    writer.commit();
    const state = () => [generations(writer.getDirectory()), policy.getSnapshotCount(), policy.getSnapshots().length];
    record('held', () => [state(), layout(snapshot)]);
    for (let i = 0; i < 2; i++) {
      policy.release(snapshot);
      record('released', state);
      writer.deleteUnusedFiles();
      record('swept', state);
    }
    record('released too often', () => policy.release(snapshot));
    writer.close();
  });

  section('persistent snapshots', () => {
    const directory = new ByteBuffersDirectory();
    const open = (mode) =>
      new PersistentSnapshotDeletionPolicy(new KeepOnlyLastCommitDeletionPolicy(), directory, mode);
    const { APPEND, CREATE, CREATE_OR_APPEND } = IndexWriterConfig.OpenMode;
    record('none yet', () => open(APPEND));
    for (const mode of [CREATE_OR_APPEND, APPEND, APPEND, CREATE]) {
      const policy = open(mode);
      const writer = new IndexWriter(directory, config().setIndexDeletionPolicy(policy));
      if (policy.getSnapshotCount() === 2) policy.release(policy.getIndexCommit(1));
      writer.addDocument(doc(1));
      writer.commit();
      policy.snapshot();
      writer.close();
      record(String(mode), () => [policy.getSnapshotCount(), generations(directory)]);
    }
  });

  section('reopening', () => {
    const writer = newWriter(config().setMergePolicy(NoMergePolicy.INSTANCE).setMaxBufferedDocs(2));
    for (let i = 0; i < 6; i++) writer.addDocument(doc(i, 'x', new NumericDocValuesField('n', i)));
    writer.commit();
    const readers = { nrt: DirectoryReader.open(writer), committed: DirectoryReader.open(writer.getDirectory()) };
    const keys = (reader, kind) => reader.leaves().map((leaf) => leaf.reader()[`get${kind}CacheHelper`]().getKey());
    const step = (name, change) => {
      change();
      for (const [kind, old] of Object.entries(readers)) {
        const current = old.isCurrent();
        const fresh = DirectoryReader.openIfChanged(old);
        const shared = (helper) => keys(fresh, helper).map((key) => keys(old, helper).includes(key));
        record(`${name}/${kind}`, [
          current,
          fresh && [layoutOf(fresh), shared('Core'), shared('Reader'), fresh.getVersion() > old.getVersion()],
        ]);
        if (fresh === null) continue;
        old.close();
        readers[kind] = fresh;
      }
    };
    step('nothing', () => {});
    step('add', () => writer.addDocument(doc(6)));
    step('delete', () => writer.deleteDocuments(id(0)));
    step('update a value', () => writer.updateNumericDocValue(id(2), 'n', 5));
    step('commit', () => writer.commit());
    step('empty commit', () => writer.commit());
    step('flush', () => (writer.addDocument(doc(7)), writer.flush()));
    const fromCommitted = DirectoryReader.openIfChanged(readers.committed, writer);
    record('committed to near-real-time', layoutOf(fromCommitted));
    fromCommitted.close();
    writer.rollback();
    record('after rollback', () => [layoutOf(readers.nrt), readers.nrt.isCurrent(), readers.committed.isCurrent()]);
    recordErrorName('reopen after rollback', () => DirectoryReader.openIfChanged(readers.nrt));
    for (const reader of Object.values(readers))
      record(
        'close',
        done(() => reader.close()),
      );
  });
};

module.exports.differences = {
  'reopening/update a value/nrt': 'Reopening shares more',
  'reopening/commit/nrt': 'Reopening shares more',
  'reopening/flush/nrt': 'Reopening shares more',
};
