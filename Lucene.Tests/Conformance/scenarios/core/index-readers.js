module.exports = ({ lucene, record, recordErrorName, section }) => {
  const {
    BinaryDocValuesField,
    BytesRef,
    DirectoryReader,
    DocIdSetIterator,
    Field,
    FieldInfos,
    FilterDirectoryReader,
  } = lucene;
  const { FilterLeafReader, FixedBitSet, IndexOptions, MultiBits, MultiDocValues, MultiReader, MultiTerms } = lucene;
  const { NoMergePolicy, NumericDocValuesField, ReaderUtil, SlowCodecReaderWrapper, SortedDocValuesField } = lucene;
  const { SortedNumericDocValuesField, SortedSetDocValuesField, Term, TextField } = lucene;
  const { config, doc, done, id, layout, layoutOf, newWriter, random, typeOf } = require('./_index')(lucene);
  const END = DocIdSetIterator.NO_MORE_DOCS;
  const words = ['ant', 'bee', 'beetle', 'crane', 'egret', 'heron', 'ibis', '\u00e9', '\ud83d\udc26', 'stork'];
  const rich = typeOf(TextField.TYPE_NOT_STORED, (type) =>
    type.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS),
  );

  const next = random(3);
  const word = () => words[next(words.length)];
  const source = newWriter(config().setMergePolicy(NoMergePolicy.INSTANCE).setMaxBufferedDocs(5));
  for (let i = 0; i < 23; i++) {
    const values = [
      new Field('rich', `${word()} ${word()}`, rich),
      new NumericDocValuesField('numeric', next(100) - 50),
      new BinaryDocValuesField('binary', new BytesRef(word())),
      new SortedDocValuesField('sorted', new BytesRef(word())),
      ...[0, 1].map(() => new SortedNumericDocValuesField('numbers', next(10))),
      ...[0, 1].map(() => new SortedSetDocValuesField('set', new BytesRef(word()))),
    ];
    source.addDocument(
      doc(i, `${word()} ${word()} ${word()}`, ...values.filter(() => (i < 5 || i >= 10) && next(3) > 0)),
    );
  }
  source.deleteDocuments(id(3), id(12));
  source.close();
  const open = () => DirectoryReader.open(source.getDirectory());
  const reader = open();

  section('terms', () => {
    for (const field of ['body', 'rich', 'id']) {
      const terms = MultiTerms.getTerms(reader, field);
      const getters = [
        'size',
        'getDocCount',
        'getSumDocFreq',
        'getSumTotalTermFreq',
        'getMin',
        'getMax',
        'hasFreqs',
        'hasPositions',
        'hasOffsets',
        'hasPayloads',
      ];
      record(field, [
        ...getters.map((name) => terms[name]()),
        reader.getDocCount(field),
        reader.getSumDocFreq(field),
        reader.getSumTotalTermFreq(field),
      ]);
      const each = terms.iterator();
      const all = [];
      for (let term = each.next(); term !== null; term = each.next()) {
        const postings = MultiTerms.getTermPostingsEnum(reader, field, term);
        const found = [];
        while (postings.nextDoc() !== END) {
          found.push(
            [
              postings.docID(),
              postings.freq(),
              postings.nextPosition(),
              postings.startOffset(),
              postings.endOffset(),
            ].join(':'),
          );
        }
        all.push([term.utf8ToString(), each.docFreq(), each.totalTermFreq(), ...found].join(' '));
      }
      record(`${field} postings`, all);
    }
    const each = MultiTerms.getTerms(reader, 'rich').iterator();
    for (const text of ['', 'bee', 'bef', 'stork', 'a', '\ud83d\udc27']) {
      const status = each.seekCeil(new BytesRef(text));
      record(`seek ${escape(text)}`, [status, String(status) === 'END' || [each.term().utf8ToString(), each.next()]]);
      record(`exact ${escape(text)}`, each.seekExact(new BytesRef(text)) && [each.docFreq(), each.next()]);
    }
    recordErrorName('ord', () => each.ord());
    const postings = MultiTerms.getTermPostingsEnum(reader, 'body', new BytesRef('heron'));
    record('advance', [postings.advance(6), postings.advance(postings.docID() + 5), postings.advance(23)]);
    record('absent', [
      MultiTerms.getTerms(reader, 'no'),
      MultiTerms.getTermPostingsEnum(reader, 'body', new BytesRef('no')),
      reader.docFreq(new Term('no', 'x')),
    ]);
  });

  section('doc values', () => {
    const several = (values, read) => Array.from({ length: values.docValueCount() }, read);
    const columns = {
      numeric: ['getNumericValues', (values) => values.longValue()],
      body: ['getNormValues', (values) => values.longValue()],
      binary: ['getBinaryValues', (values) => values.binaryValue().utf8ToString()],
      sorted: ['getSortedValues', (values) => [values.ordValue(), values.lookupOrd(values.ordValue()).utf8ToString()]],
      numbers: ['getSortedNumericValues', (values) => several(values, () => values.nextValue())],
      set: ['getSortedSetValues', (values) => several(values, () => values.nextOrd())],
    };
    for (const [field, [getter, read]] of Object.entries(columns)) {
      let values = MultiDocValues[getter](reader, field);
      const walked = [];
      while (values.nextDoc() !== END) walked.push([values.docID(), read(values)]);
      values = MultiDocValues[getter](reader, field);
      const exact = [0, 4, 5, 7, 10, 21].map((target) => values.advanceExact(target) && read(values));
      values = MultiDocValues[getter](reader, field);
      record(field, [walked, exact, values.advance(5), values.advance(22), MultiDocValues[getter](reader, 'id')]);
    }
    const set = MultiDocValues.getSortedSetValues(reader, 'set');
    record('lookups', [set.getValueCount(), ...['', 'egret', 'z'].map((text) => set.lookupTerm(new BytesRef(text)))]);
  });

  section('fields', () => {
    const infos = FieldInfos.getMergedFieldInfos(reader);
    record(
      'all',
      [...infos].map((info) => [info.number, info.name, info.getIndexOptions(), info.getDocValuesType()].join(' ')),
    );
    const getters = [
      'size',
      'hasFreq',
      'hasPostings',
      'hasProx',
      'hasPayloads',
      'hasOffsets',
      'hasVectors',
      'hasNorms',
      'hasDocValues',
      'hasPointValues',
    ];
    record(
      'summary',
      getters.map((name) => infos[name]()),
    );
    record('indexed', new Set(FieldInfos.getIndexedFields(reader)));
    record('lookups', [infos.fieldInfo('no'), infos.fieldInfo(99), infos.fieldInfo(1).name]);
    record('negative', () => infos.fieldInfo(-1));
  });

  section('composition', () => {
    const parts = [open(), open()];
    const multi = new MultiReader(new MultiReader(), parts[0], new MultiReader([parts[1]], false));
    record('counts', [
      multi.maxDoc(),
      multi.numDocs(),
      multi.numDeletedDocs(),
      multi.docFreq(id(1)),
      multi.getReaderCacheHelper(),
    ]);
    record(
      'leaves',
      multi
        .leaves()
        .map((leaf) => [leaf.ord, leaf.docBase, leaf.ordInParent, leaf.docBaseInParent, leaf.isTopLevel].join(' ')),
    );
    record('layout', layoutOf(multi));
    record(
      'subIndex',
      [0, 4, 5, 23, 45].map((number) => ReaderUtil.subIndex(number, multi.leaves())),
    );
    record('live', [MultiBits.getLiveDocs(multi).length(), MultiBits.getLiveDocs(new MultiReader())]);
    record('leaves of a part', () => multi.getContext().children()[1].leaves());
    for (const number of [-1, 46]) record(`document ${number}`, () => multi.storedFields().document(number));
    record(
      'references',
      parts.map((part) => part.getRefCount()),
    );
    parts[0].close();
    record('child closed', () => multi.docFreq(id(1)));
    multi.close();
    record(
      'references after',
      parts.map((part) => part.getRefCount()),
    );
    parts[1].close();
  });

  section('closing', () => {
    const closing = open();
    const leaf = closing.leaves()[0].reader();
    const events = [];
    closing.getReaderCacheHelper().addClosedListener(() => events.push('top'));
    leaf.getReaderCacheHelper().addClosedListener(() => events.push('leaf'));
    leaf
      .getCoreCacheHelper()
      .addClosedListener((key) => events.push(`core ${key === leaf.getCoreCacheHelper().getKey()}`));
    closing.incRef();
    closing.close();
    closing.close();
    record('still open', [closing.getRefCount(), closing.tryIncRef(), [...events]]);
    closing.decRef();
    closing.decRef();
    record('closed', [closing.getRefCount(), closing.tryIncRef(), events, closing.maxDoc(), closing.numDocs()]);
    for (const name of ['incRef', 'decRef', 'leaves', 'storedFields', 'termVectors', 'isCurrent', 'getVersion'])
      record(
        name,
        done(() => closing[name]()),
      );
    for (const name of ['terms', 'getNormValues', 'getNumericDocValues', 'getPointValues'])
      record(name, () => leaf[name]('body'));
    record('reopen', () => DirectoryReader.openIfChanged(closing));
  });

  section('filters', () => {
    class EvenOnly extends FilterLeafReader {
      getLiveDocs() {
        const live = new FixedBitSet(this.maxDoc());
        for (let i = 0; i < this.maxDoc(); i += 2) live.set(i);
        return live;
      }
      numDocs() {
        return Math.ceil(this.maxDoc() / 2);
      }
      getCoreCacheHelper() {
        return this.in.getCoreCacheHelper();
      }
      getReaderCacheHelper() {
        return null;
      }
    }
    class Wrapper extends FilterDirectoryReader.SubReaderWrapper {
      wrap(leaf) {
        // Java has an overload of this name for the whole list.
        return Array.isArray(leaf) ? super.wrap(leaf) : new EvenOnly(leaf);
      }
    }
    class Filtered extends FilterDirectoryReader {
      constructor(inner) {
        super(inner, new Wrapper());
      }
      doWrapDirectoryReader(inner) {
        return new Filtered(inner);
      }
      getReaderCacheHelper() {
        return null;
      }
    }
    const writer = newWriter();
    const filtered = new Filtered(open());
    record('layout', [layoutOf(filtered), filtered.numDocs(), DirectoryReader.openIfChanged(filtered)]);
    writer.addIndexes(...filtered.leaves().map((leaf) => SlowCodecReaderWrapper.wrap(leaf.reader())));
    record('added', layout(writer));
    const before = new Filtered(DirectoryReader.open(writer));
    writer.addDocuments([doc('a'), doc('b')]);
    const after = DirectoryReader.openIfChanged(before);
    record('reopened', layoutOf(after));
    filtered.close();
    record('closes the delegate', FilterDirectoryReader.unwrap(filtered).getRefCount());
    writer.close();
  });

  section('term', () => {
    const binary = new Term('f', new BytesRef(Uint8Array.of(0xff, 0x01)));
    record('text', [new Term('f'), new Term('f', '\u00e9\ufffd'), binary, binary.text()]);
    const order = [new Term('a', '\uffff'), new Term('a', '\ud83d\udc26'), new Term('b', '')];
    record(
      'order',
      order.flatMap((a) => order.map((b) => Math.sign(a.compareTo(b)))),
    );
  });
};
