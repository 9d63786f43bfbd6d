// What the tables of both .NET entries have in common.

/** The words of a text. */
const setOf = (text) => new Set(text.trim().split(/\s+/));

/** The names that .NET gives to Java's system classes, and to Lucene's in both eras. */
const SYSTEM_CLASSES = {
  Attribute: 'IAttribute',
  FragmentScorer: 'IScorer',
  Reader: 'TextReader',
  IllegalArgumentException: 'ArgumentException',
  IllegalStateException: 'InvalidOperationException',
  UnsupportedOperationException: 'NotSupportedException',
  NumberFormatException: 'FormatException',
  NullPointerException: 'NullReferenceException',
  ClassCastException: 'InvalidCastException',
  IndexOutOfBoundsException: 'IndexOutOfRangeException',
  EOFException: 'EndOfStreamException',
};

/** Classes of Lucene's that are interfaces of plain data here. */
const DATA_CLASSES = setOf('GroupDocs TopGroups SegmentInfoStatus');

/** Interfaces that users implement rather than call: only the first name of each member is required. */
const CALLBACKS = ['FragmentScorer', 'InputIterator', 'Dictionary'];

const SYSTEM_MEMBERS = {
  close: 'Dispose() Close()',
  hashCode: 'GetHashCode()',
  'FragmentScorer.getTokenScore': 'GetTokenScore()',
  // Extension methods of the flags.
  'Store.isStored': 'IsStored()',
  'Index.isIndexed': 'IsIndexed()',
  'Index.isAnalyzed': 'IsAnalyzed()',
  'Index.omitNorms': 'OmitNorms()',
  'TermVector.isStored': 'IsStored()',
  'Exception.getMessage': 'Message',
  'Exception.getCause': 'InnerException',
};

/** An attribute is one class here, and goes by its interface's name too. */
const withAttributeInterface = (name) => (/.Attribute$/.test(name) ? [name, `I${name}`] : [name]);

module.exports = { CALLBACKS, DATA_CLASSES, SYSTEM_CLASSES, SYSTEM_MEMBERS, setOf, withAttributeInterface };
