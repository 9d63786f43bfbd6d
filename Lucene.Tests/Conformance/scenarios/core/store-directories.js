module.exports = ({ lucene, record, recordErrorName, section, long, temporaryFolder }) => {
  const { ByteBuffersDirectory, FSDirectory, IOContext, NIOFSDirectory, SimpleFSLockFactory } = lucene;
  const { DEFAULT } = IOContext;
  const directories = {
    memory: () => new ByteBuffersDirectory(),
    disk: () => new NIOFSDirectory(temporaryFolder()),
    'simple locks': () => FSDirectory.open(temporaryFolder(), SimpleFSLockFactory.INSTANCE),
  };
  const ints = [0, 1, -1, 127, 128, 16384, 2 ** 31 - 1, -(2 ** 31)];
  const longs = [0n, 1n, -1n, 2n ** 35n, 2n ** 63n - 1n, -(2n ** 63n)];

  for (const [kind, open] of Object.entries(directories)) {
    section(kind, () => {
      const directory = open();
      const out = directory.createOutput('data', DEFAULT);
      for (const value of ints) for (const method of ['writeInt', 'writeVInt', 'writeZInt']) out[method](value);
      for (const value of longs) for (const method of ['writeLong', 'writeZLong']) out[method](long(value));
      out.writeVLong(long(2n ** 63n - 1n));
      record('negative vLong', () => out.writeVLong(-1));
      out.writeShort(-2);
      out.writeString('h\u00e9ron \ud83d\udc26');
      out.writeMapOfStrings(new Map([['key', 'value']]));
      out.writeBytes(
        Uint8Array.from({ length: 9000 }, (_, i) => i % 251),
        8999,
      );
      record('written', [out.getName(), out.getFilePointer(), out.getChecksum()]);
      out.close();

      const input = directory.openInput('data', DEFAULT);
      record(
        'ints',
        ints.map(() => [input.readInt(), input.readVInt(), input.readZInt()]),
      );
      record(
        'longs',
        longs.map(() => [input.readLong(), input.readZLong()]),
      );
      record('rest', [input.readVLong(), input.readShort(), input.readString(), input.readMapOfStrings()]);
      const slice = input.slice('part', input.getFilePointer() + 200, 2);
      const clone = input.clone();
      clone.skipBytes(5000);
      record('views', [slice.length(), slice.readByte(), slice.readByte(), clone.readByte(), input.readByte()]);
      recordErrorName('past the slice', () => slice.readByte());
      recordErrorName('slice too long', () => input.slice('part', 1, input.length()));
      recordErrorName('past the end', () => (input.seek(input.length() + 1), input.readByte()));
      input.close();

      recordErrorName('create again', () => directory.createOutput('data', DEFAULT));
      for (const method of ['fileLength', 'deleteFile'])
        recordErrorName(`${method} of nothing`, () => directory[method]('no'));
      recordErrorName('open nothing', () => directory.openInput('no', DEFAULT));
      directory.copyFrom(directory, 'data', 'copy', DEFAULT);
      directory.sync(['copy']);
      directory.rename('copy', 'Renamed');
      directory.syncMetaData();
      directory.createTempOutput('a', 'b', DEFAULT).close();
      record('files', [Array.from(directory.listAll()), directory.fileLength('Renamed')]);

      const lock = directory.obtainLock('my.lock');
      recordErrorName('locked', () => directory.obtainLock('my.lock'));
      lock.ensureValid();
      lock.close();
      recordErrorName('released', () => lock.ensureValid());
      directory.obtainLock('my.lock').close();
      directory.close();
      record('closed', () => directory.listAll());
    });
  }
};
