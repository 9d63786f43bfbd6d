// How Lucene.NET 2.x and 3.0.3 depart from the rules in Speller.js. Where the two clash, 3.0.3 wins.
//
// A row of `members` is keyed by `Class.member`, which holds for subclasses too, or by `member` alone. It lists all
// the C# names: `Name()` is a method, `Name` a property, `Name=setX` one with that setter, and `*` what the rules give.
const { SYSTEM_CLASSES, SYSTEM_MEMBERS, setOf, withAttributeInterface } = require('./shared');

/** Methods without parameters that 3.0.3 turned into properties, wherever they occur. */
const PROPERTIES = setOf(`
  name stringValue readerValue tokenStreamValue clauses field text term startOffset endOffset type
  acceptsDocsOutOfOrder numDeletedDocs hasAttributes includesLower includesUpper includesMin includesMax
`);

/** Methods that start with `is` and stayed methods. */
const METHODS = setOf('isCurrent isOptimized isCoordDisabled isLocked isEmpty');

const PREFIXED_INTERFACES = setOf('Fieldable TermFreqVector Formatter Fragmenter Encoder');

module.exports = {
  entry: 'Classic',
  words: (name) => name,
  classNames: withAttributeInterface,
  prefixesInterface: (name) => PREFIXED_INTERFACES.has(name),
  keepsInterfaceNames: true,
  isProperty: (name) => PROPERTIES.has(name) || (/^is[A-Z]/.test(name) && !METHODS.has(name)),
  // 2.x has public fields under their Java names, and 3.0.3 still has some.
  fieldNames: (member, pascal) => (member.isProtected ? [member.name] : [pascal, member.name]),

  /** The top-level names of classes. A nested class also stays where it is. */
  classes: {
    'BooleanClause.Occur': 'Occur',
    'MultiTermQuery.RewriteMethod': 'RewriteMethod',
    AttributeImpl: 'Attribute AttributeImpl',
    FieldCache: 'FieldCache FieldCache_Fields',
    ...SYSTEM_CLASSES,
  },

  members: {
    ...SYSTEM_MEMBERS,

    'WordCollection.size': '* Count',
    getLockID: '* GetLockId()',
    getDateResolution: '* getDateResolution()',
    'Document.fields': 'Fields()',
    'IndexReader.maxDoc': 'MaxDoc',
    'IndexReader.hasDeletions': 'HasDeletions',
    'TermDocs.doc': 'Doc',
    'TermDocs.freq': 'Freq',
    'TermFreqVector.size': 'Size',
    'QueryTermVector.size': 'Size',
    'Payload.length': 'Length',
    'IndexCommit.isOptimized': 'IsOptimized',

    'Searchable.maxDoc': 'MaxDoc',
    'Searcher.maxDoc': 'MaxDoc',
    'Weight.sumOfSquaredWeights': 'GetSumOfSquaredWeights() SumOfSquaredWeights()',
    'Weight.scoresDocsOutOfOrder': 'GetScoresDocsOutOfOrder() ScoresDocsOutOfOrder()',
    'BooleanQuery.iterator': '* GetEnumerator()',
    'BooleanFilter.iterator': '* GetEnumerator()',
    'DisjunctionMaxQuery.iterator': '* GetEnumerator()',
    'Spans.isPayloadAvailable': 'IsPayloadAvailable()',
    'CustomScoreQuery.name': 'Name()',
    'CustomScoreQuery.isStrict': 'IsStrict()',
    'BooleanClause.required': 'required',
    'BooleanClause.prohibited': 'prohibited',
  },
};
