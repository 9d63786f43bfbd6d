// How Lucene.NET 4.8 departs from the rules in Speller.js. net3.js explains the rows.
const { DATA_CLASSES, SYSTEM_CLASSES, SYSTEM_MEMBERS, setOf, withAttributeInterface } = require('./shared');

const WORDS = { Int: 'Int32', Long: 'Int64', Short: 'Int16', Float: 'Single', Comparator: 'Comparer' };

/** Renames the numeric types and `Comparator` wherever they are a word of a name, in either case. */
function words(name) {
  if (name === name.toUpperCase()) {
    return name.replace(/(?<![A-Z])(INT|LONG|SHORT|FLOAT|COMPARATOR)(?![A-Z\d])/g, (word) =>
      WORDS[word[0] + word.slice(1).toLowerCase()].toUpperCase(),
    );
  }
  return name.replace(/(Int|Long|Short|Float|Comparator)(?=s?(?![a-z\d]))/g, (word) => WORDS[word]);
}

/** Methods without parameters that are properties, wherever they occur. So are those that start with `is` or `has`. */
const PROPERTIES = setOf(`
  name field text bytes term type boost length buffer startOffset endOffset clauses fields leaves children reader directory
  maxDoc numDocs numDeletedDocs docID freq docFreq totalTermFreq ord docCount sumDocFreq sumTotalTermFreq attributes
  acceptsDocsOutOfOrder scoresDocsOutOfOrder includesLower includesUpper includesMin includesMax cardinality capacity top
  storeTermVectors storeTermVectorOffsets storeTermVectorPositions storeTermVectorPayloads omitNorms omitsNorms
  indexOptions docValueType numericType numericPrecisionStep numOrd bits keepScores weight payload contexts
`);

module.exports = {
  entry: 'V4',
  words,
  classNames: (name) => withAttributeInterface(words(name)),
  prefixesInterface: (name) => !DATA_CLASSES.has(name),
  isProperty: (name) => PROPERTIES.has(name) || /^(is|has(?!Next))[A-Z]/.test(name),
  fieldNames: (member, pascal, side) => [
    member.isProtected && side === 'members' ? `m_${member.name.replace(/^_/, '')}` : pascal,
  ],

  /** Abstract classes that are interfaces in C#. */
  interfaceTwins: ['Collector'],

  /** Modules of Lucene.Compat/Net whose exports Java lacks, and their namespaces. */
  handWritten: { net4Flags: 'Index', NumericFieldType: 'Documents' },

  classes: {
    ...SYSTEM_CLASSES,
    Version: 'LuceneVersion',
    AlreadyClosedException: 'ObjectDisposedException AlreadyClosedException',
    AttributeImpl: 'Attribute',
    FieldCache: 'FieldCache IFieldCache',
    InputIterator: 'InputEnumerator InputIterator',
    'Analyzer.ReuseStrategy': 'ReuseStrategy',
    'Analyzer.TokenStreamComponents': 'TokenStreamComponents',
    'BooleanClause.Occur': 'Occur',
    'DateTools.Resolution': 'DateResolution',
    'FieldInfo.DocValuesType': 'DocValuesType',
    'FieldInfo.IndexOptions': 'IndexOptions',
    'FieldType.NumericType': 'NumericType',
    'IndexWriterConfig.OpenMode': 'OpenMode',
    'QueryParser.Operator': 'Operator',
    'SortField.Type': 'SortFieldType',
  },

  /** Nested classes that are renamed where they are. */
  nestedClasses: { 'BooleanQuery.TooManyClauses': 'TooManyClausesException' },

  members: {
    ...SYSTEM_MEMBERS,
    size: 'Count',
    cost: 'GetCost()',
    in: 'm_input',
    iterator: 'GetEnumerator()',

    'Analyzer.tokenStream': 'GetTokenStream()',
    'Analyzer.getReuseStrategy': 'Strategy',
    'TokenStreamComponents.getTokenStream': 'TokenStream',
    'CharTermAttribute.length': 'Length',
    'OffsetAttribute.startOffset': 'StartOffset',
    'TermToBytesRefAttribute.getBytesRef': 'BytesRef',

    'Document.getFields': 'Fields GetFields()',
    'Field.fieldType': 'FieldType IndexableFieldType',
    'Field.fieldsData': 'FieldsData',
    'IndexableField.fieldType': 'IndexableFieldType',
    'IndexableField.stringValue': 'GetStringValue()',
    'IndexableField.binaryValue': 'GetBinaryValue()',
    'IndexableField.readerValue': 'GetReaderValue()',
    'IndexableField.numericValue': 'GetNumericValue()',
    'IndexableField.tokenStream': 'GetTokenStream()',
    'Field.tokenStreamValue': 'GetTokenStreamValue()',
    'FieldType.indexed': 'IsIndexed',
    'FieldType.stored': 'IsStored',
    'FieldType.tokenized': 'IsTokenized',

    'IndexReader.addReaderClosedListener': '* AddReaderDisposedListener()',
    'IndexReader.removeReaderClosedListener': '* RemoveReaderDisposedListener()',
    'AtomicReader.terms': 'GetTerms()',
    'AtomicReader.termDocsEnum': 'GetTermDocsEnum()',
    'AtomicReader.termPositionsEnum': 'GetTermPositionsEnum()',
    'AtomicReader.getContext': '* AtomicContext',
    'AtomicReaderContext.reader': 'Reader AtomicReader',
    'DirectoryReader.isCurrent': 'IsCurrent()',
    'Fields.terms': 'GetTerms()',
    'Terms.iterator': 'GetEnumerator() GetIterator()',
    'TermsEnum.next': 'MoveNext() Next()',
    'TermsEnum.termState': 'GetTermState()',
    'IndexWriter.hasDeletions': 'HasDeletions()',
    'IndexWriter.hasUncommittedChanges': 'HasUncommittedChanges()',
    'IndexWriter.hasPendingMerges': 'HasPendingMerges()',
    'Lock.isLocked': 'IsLocked()',
    'IndexInput.getFilePointer': '* Position',
    'IndexOutput.getFilePointer': '* Position',

    'DocIdSet.iterator': 'GetIterator()',
    'DocIdSetIterator.empty': 'GetEmpty()',
    'Scorer.score': 'GetScore()',
    'Weight.getQuery': 'Query',
    'Weight.getValueForNormalization': 'GetValueForNormalization()',
    'Weight.scorer': 'GetScorer()',
    'Weight.bulkScorer': 'GetBulkScorer()',
    'Similarity.simScorer': 'GetSimScorer()',
    'SimWeight.getValueForNormalization': 'GetValueForNormalization()',
    'TopDocsCollector.topDocs': 'GetTopDocs()',
    'TopDocsCollector.topDocsSize': 'TopDocsCount',
    'FieldComparator.value': 'GetValue()',
    'SortField.getReverse': 'IsReverse',
    'Sort.needsScores': 'NeedsScores',
    'SortField.needsScores': 'NeedsScores',
    'SortedDocValues.termsEnum': 'GetTermsEnum()',
    'SortedSetDocValues.termsEnum': 'GetTermsEnum()',
    'SpanScorer.sloppyFreq': 'SloppyFreq',
    'RAMDirectory.sizeInBytes': 'GetSizeInBytes()',
    'CachingWrapperFilter.sizeInBytes': 'GetSizeInBytes()',
    'CharArrayMap.values': 'Values',
    'Counter.get': '* Value',
    'BooleanQuery.isCoordDisabled': 'CoordDisabled',
    'MultiTermQuery.getRewriteMethod': 'MultiTermRewriteMethod=setRewriteMethod',
    'SearcherManager.isSearcherCurrent': 'IsSearcherCurrent()',
    'Spans.next': 'MoveNext() Next()',
    'Spans.doc': 'Doc',
    'Spans.start': 'Start',
    'Spans.end': 'End',
    'Spans.getPayload': 'GetPayload()',
    'SpanQuery.getField': 'Field',
    'ValueSource.description': 'GetDescription()',

    'InputIterator.next': 'MoveNext() Next()',
    'Dictionary.getEntryIterator': 'GetEntryEnumerator() GetEntryIterator()',
    'Lookup.lookup': 'DoLookup()',
  },
};
