const columns = require('./_columns');
const generated = require('./_generated');

module.exports = ({ lucene, record, recordErrorName, section }, scale = 1) => {
  const { Automata, AutomatonQuery, BytesRef, Field, FilteredTermsEnum, FuzzyQuery, FuzzyTermsEnum, IndexSearcher } =
    lucene;
  const { MultiTermQuery, MultiTerms, PrefixQuery, RegexpQuery, SortedSetDocValuesField, Term, TermInSetQuery } =
    lucene;
  const { TermRangeQuery, TextField, WildcardQuery } = lucene;
  const random = generated(14);
  const word = () => random.some(1, 5, () => random.pick([...'aaabbcdéж'])).join('');
  const document = () => {
    const words = random.some(1, 6, word);
    return [
      new TextField('body', words.join(' '), Field.Store.NO),
      new SortedSetDocValuesField('tag', new BytesRef(words[0])),
    ];
  };
  const searcher = columns(lucene).searcherOver(
    [60, 1, 90].map((size) => random.some(size, size, document)),
    [3, 70],
  );
  const term = (text, field = 'body') => new Term(field, text);
  const hits = (query) => {
    const { scoreDocs } = searcher.search(query, 4);
    return [searcher.count(query), ...Array.from(scoreDocs).flatMap((hit) => [hit.doc, hit.score])];
  };
  const makers = [
    (field) => new PrefixQuery(term(word().slice(0, 2), field)),
    (field) => new WildcardQuery(term(random.noise([...'aabé**?'], 4), field)),
    (field) => new RegexpQuery(term(word().slice(0, 2) + random.pick(['.*', '[a-c]+', '.?b', '|dd.']), field)),
    (field) =>
      TermRangeQuery.newStringRange(
        field,
        random.pick([null, word()]),
        word(),
        random.below(2) > 0,
        random.below(2) > 0,
      ),
    (field) =>
      new TermInSetQuery(
        field,
        random.some(0, 20, () => new BytesRef(word())),
      ),
  ];

  section('rewrites', () => {
    const methods = {
      default: MultiTermQuery.CONSTANT_SCORE_BLENDED_REWRITE,
      constant: MultiTermQuery.CONSTANT_SCORE_REWRITE,
      scoring: MultiTermQuery.SCORING_BOOLEAN_REWRITE,
      boolean: MultiTermQuery.CONSTANT_SCORE_BOOLEAN_REWRITE,
      docValues: MultiTermQuery.DOC_VALUES_REWRITE,
      top: new MultiTermQuery.TopTermsScoringBooleanQueryRewrite(4),
      blended: new MultiTermQuery.TopTermsBlendedFreqScoringRewrite(4),
      boostOnly: new MultiTermQuery.TopTermsBoostOnlyBooleanQueryRewrite(4),
    };
    for (const [name, method] of Object.entries(methods)) {
      for (let i = 0; i < 10 * scale; i++) {
        const query = makers[i % makers.length](name === 'docValues' ? 'tag' : 'body');
        query.setRewriteMethod(method);
        record(`${name} ${query.toString('body')}`, () => hits(query));
      }
      const few = new PrefixQuery(term('éa'), method);
      record(`${name} rewritten`, few.rewrite(searcher).toString());
    }
    IndexSearcher.setMaxClauseCount(5);
    try {
      record('too many', () => searcher.count(new PrefixQuery(term('a'), methods.scoring)));
      record('fuzzy within the limit', () => hits(new FuzzyQuery(term('abc'))));
    } finally {
      IndexSearcher.setMaxClauseCount(1024);
    }
  });

  section('fuzzy', () => {
    for (let i = 0; i < 60 * scale; i++) {
      const settings = [random.below(3), random.pick([0, 0, 1, 2, 9]), random.pick([1, 3, 8, 50]), random.below(3) > 0];
      const query = new FuzzyQuery(term(i % 20 === 0 ? '' : word()), ...settings);
      record(`${query} ${settings}`, () => [
        hits(query),
        settings[2] < 50 ? query.rewrite(searcher).toString('body') : '',
      ]);
    }
    const terms = new FuzzyTermsEnum(MultiTerms.getTerms(searcher.getIndexReader(), 'body'), term('abéd'), 1, 0, true);
    for (let found = terms.next(); found !== null; found = terms.next()) record(found.utf8ToString(), terms.getBoost());
    record(
      'edits',
      [0, 0.3, 0.5, 0.8, 1, 7].map((similarity) => FuzzyQuery.floatToEdits(similarity, 5)),
    );
    record('three edits', () => new FuzzyQuery(term('a'), 3));
    record('negative prefix', () => new FuzzyQuery(term('a'), 1, -1));
    record('no expansions', () => new FuzzyQuery(term('a'), 1, 0, 0, true));
  });

  section('queries', () => {
    const samples = () => [
      new PrefixQuery(term('ab')),
      new WildcardQuery(term('ab*')),
      new WildcardQuery(term('a\\*b')),
      new WildcardQuery(term('a*b*c*?*'.repeat(8))),
      new RegexpQuery(term('ab.*')),
      new FuzzyQuery(term('ab')),
      new FuzzyQuery(term('ab'), 1),
      TermRangeQuery.newStringRange('body', '*', null, true, false),
      TermRangeQuery.newStringRange('body', '*', 'b', true, false),
      TermRangeQuery.newStringRange('body', 'ab', 'ab', true, true),
      new TermInSetQuery('body', new BytesRef('b'), new BytesRef('a'), new BytesRef('b')),
      new PrefixQuery(term('ab', 'absent')),
    ];
    const twins = samples();
    for (const query of samples()) {
      const equal = twins.flatMap((twin, i) => (twin.equals(query) ? [i, twin.hashCode() === query.hashCode()] : []));
      record(query.toString(), [query.toString('body'), equal, searcher.explain(query, 0).isMatch(), hits(query)]);
    }
    record('explain', searcher.explain(new WildcardQuery(term('*')), 0).toString());
    record('automaton', hits(new AutomatonQuery(term(''), Automata.makeCharRange(0x61, 0x63))));
    recordErrorName('little work allowed', () => new WildcardQuery(term('*a??????'), 2));
    recordErrorName('complex wildcard', () => hits(new WildcardQuery(term(`*a${'?'.repeat(15)}`))));
  });

  section('subclass', () => {
    class EvenLength extends FilteredTermsEnum {
      constructor(terms) {
        super(terms);
        this.setInitialSeekTerm(new BytesRef('b'));
      }
      accept(bytes) {
        const text = bytes.utf8ToString();
        return FilteredTermsEnum.AcceptStatus[text >= 'c' ? 'END' : text.length % 2 === 0 ? 'YES' : 'NO'];
      }
    }
    class EvenQuery extends MultiTermQuery {
      getTermsEnum(terms) {
        return new EvenLength(terms.iterator());
      }
      visit(visitor) {
        visitor.visitLeaf(this);
      }
      toString() {
        return 'even';
      }
    }
    record('constant', hits(new EvenQuery('body', MultiTermQuery.CONSTANT_SCORE_REWRITE)));
    record('scored', hits(new EvenQuery('body', MultiTermQuery.SCORING_BOOLEAN_REWRITE)));
  });
};

module.exports.differences = { 'queries/complex wildcard': 'Short wildcard patterns are never too complex' };
