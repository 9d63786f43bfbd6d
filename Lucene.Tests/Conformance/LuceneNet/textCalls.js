// The calls that need no shared index: analysis, parsing, fields, dates and numbers.
const { analyzerOf, documentOf, lucene } = require('./builders');

const { DateField, DateTools, Field, NumberTools, QueryParser } = lucene;

/** The milliseconds that the zone's clocks are ahead of UTC at `time`. */
function zoneOffset(time, timeZone = 'UTC') {
  const name = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }).format(time);
  const [, sign, hours, minutes] = /GMT(?:([+-])(\d+):(\d+))?/.exec(name);
  return sign ? Number(`${sign}1`) * (hours * 60 + Number(minutes)) * 60_000 : 0;
}

function dateOf({ date, timeZone }) {
  const asUtc = Date.parse(`${date}Z`);
  return new Date(asUtc - zoneOffset(asUtc - zoneOffset(asUtc, timeZone), timeZone));
}

const wallClock = (date, { timeZone }) => new Date(+date + zoneOffset(date, timeZone)).toISOString().slice(0, -1);
const timeOf = ({ time }) => (Number.isSafeInteger(Number(time)) ? Number(time) : BigInt(time));

function describeField(field) {
  const getters = ['isStored', 'isIndexed', 'isTokenized', 'isTermVectorStored', 'stringValue', 'toString'];
  return Object.fromEntries(getters.map((getter) => [getter, field[getter]()]));
}

function fieldFactory(name) {
  return (args) => {
    const value = args.date ? dateOf(args) : args.reader ? new lucene.StringReader(args.reader) : args.value;
    return describeField(Field[name](args.name, value, ...(args.storeTermVector ? [true] : [])));
  };
}

function tokensOf(analyzer, text) {
  const stream = analyzer.tokenStream('body', new lucene.StringReader(text));
  const tokens = [];
  for (let token = stream.next(); token !== null; token = stream.next()) {
    tokens.push([token.termText(), token.type(), token.startOffset(), token.endOffset(), token.getPositionIncrement()]);
  }
  return tokens;
}

function indexOneDocument(args, { remedies }) {
  const directory = new lucene.RAMDirectory();
  const { class: kind, matchVersion } = args.analyzer;
  const analyzer = kind === 'StandardAnalyzer' ? analyzerOf(matchVersion, remedies) : new lucene[kind]();
  const writer = new lucene.IndexWriter(directory, analyzer, true);
  writer.setMaxFieldLength((args.maxFieldLength ?? writer.getMaxFieldLength()) + (remedies.extraToken ?? 0));
  const doc = new lucene.Document();
  const values = args.values ?? [Array.from({ length: args.generatedWords }, (_, i) => `w${i + 1}`).join(' ')];
  for (const value of values) doc.add(new Field('f', value, Field.Store.NO, Field.Index.TOKENIZED));
  writer.addDocument(doc);
  writer.close();
  const reader = lucene.IndexReader.open(directory);
  const found = [];
  let termCount = 0;
  for (const terms = reader.terms(); terms.next(); termCount++) {
    const positions = reader.termPositions(terms.term());
    positions.next();
    for (let i = 0; i < positions.freq(); i++) found.push([terms.term().text(), positions.nextPosition()]);
  }
  const norm = Buffer.from(reader.norms('f')).toString('hex');
  reader.close();
  return { termCount, lastTerms: found.sort((a, b) => a[1] - b[1]).slice(-8), norm };
}

module.exports = {
  ...Object.fromEntries(
    ['Keyword', 'Text', 'UnIndexed', 'UnStored'].map((name) => [`Field.${name}`, fieldFactory(name)]),
  ),
  'new Field(String,String,boolean,boolean,boolean)': ({ name, value, store, index, token }) =>
    describeField(new Field(name, value, store, index, token)),
  'new Field(String,String,Store,Index,TermVector)': ({ name, value, store, index, termVector }) =>
    describeField(new Field(name, value, Field.Store[store], Field.Index[index], Field.TermVector[termVector])),
  'Document.toString': ({ doc, fields }) => documentOf(doc, fields).toString(),
  'IndexWriter.addDocument': indexOneDocument,

  'StandardAnalyzer.tokenStream': (args, { remedies }) => tokensOf(analyzerOf(args.matchVersion, remedies), args.text),
  'StandardAnalyzer.stopWords': () => [...lucene.StandardAnalyzer.STOP_WORDS].sort(),
  'QueryParser.escape': ({ text }) => QueryParser.escape(text),
  'QueryParser.parse'(args, { remedies }) {
    const version = args.matchVersion ?? remedies.version;
    const analyzer = analyzerOf(args.matchVersion, remedies);
    const parser = new QueryParser(...(version ? [lucene.Version[version]] : []), args.defaultField, analyzer);
    if (args.defaultOperator) parser.setDefaultOperator(QueryParser.Operator[args.defaultOperator]);
    parser.setLocale(lucene.Locale.forLanguageTag(args.culture ?? 'en-US'));
    parser.setTimeZone(args.timeZone ?? 'UTC');
    const query = parser.parse(args.text);
    return query === null ? null : { class: query.constructor.name, toString: query.toString() };
  },

  'DateField.dateToString': (args) => DateField.dateToString(dateOf(args)),
  'DateField.timeToString': (args) => DateField.timeToString(timeOf(args)),
  'DateField.stringToDate': (args) => wallClock(DateField.stringToDate(args.text), args),
  'DateField.stringToTime': (args) => String(DateField.stringToTime(args.text)),
  'DateField.MIN_DATE_STRING': () => DateField.MIN_DATE_STRING(),
  'DateField.MAX_DATE_STRING': () => DateField.MAX_DATE_STRING(),
  'DateTools.dateToString': (args) => DateTools.dateToString(dateOf(args), DateTools.Resolution[args.resolution]),
  'DateTools.timeToString': (args) => DateTools.timeToString(timeOf(args), DateTools.Resolution[args.resolution]),
  'DateTools.round': (args) => wallClock(DateTools.round(dateOf(args), DateTools.Resolution[args.resolution]), args),
  'DateTools.stringToDate': (args) => wallClock(DateTools.stringToDate(args.text), args),
  'DateTools.stringToTime': (args) => String(DateTools.stringToTime(args.text)),
  'NumberTools.longToString': ({ value }) => NumberTools.longToString(BigInt(value)),
  'NumberTools.stringToLong': ({ text }) => NumberTools.stringToLong(text),
  'NumberTools.constants'() {
    const { MIN_STRING_VALUE, MAX_STRING_VALUE, STR_SIZE } = NumberTools;
    return { MIN_STRING_VALUE, MAX_STRING_VALUE, STR_SIZE };
  },
};
