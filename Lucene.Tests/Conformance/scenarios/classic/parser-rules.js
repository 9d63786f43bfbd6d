// The members that JavaCC generates: one rule or token at a time.
module.exports = ({ lucene, record, recordErrorName, section }) => {
  const { FastCharStream, QueryParser, QueryParserConstants, StringReader, Version, WhitespaceAnalyzer } = lucene;
  const analyzer = new WhitespaceAnalyzer(Version.LUCENE_36);
  const over = (text) => {
    const parser = new QueryParser(Version.LUCENE_36, 'f', analyzer);
    parser.ReInit(new FastCharStream(new StringReader(text)));
    return parser;
  };
  const show = (token) => (token.kind === 0 ? 'EOF' : [token.kind, token.image, token.beginColumn, token.endColumn]);
  const texts = [
    'a b',
    't:a^2 OR -b',
    '(a AND b)^3 c) d',
    '"a b"~2 c* d?e f~0.7',
    '[a TO "b c"] {d TO "e"} *:*',
    '+a && !b || - c',
    'AND a',
    'NOT a',
    '',
    '"open',
  ];

  for (const rule of ['TopLevelQuery', 'Query', 'Clause', 'Term', 'Conjunction', 'Modifiers']) {
    section(rule, () => {
      for (const text of texts) {
        const parser = over(text);
        record(text, () => {
          const result = /^(Conj|Mod)/.test(rule) ? parser[rule]() : parser[rule]('g');
          return [String(result), show(parser.token), show(parser.getToken(1))];
        });
      }
    });
  }

  section('tokens', () => {
    for (const text of texts) {
      record(text, () => {
        const parser = over(text);
        const seen = [show(parser.getToken(2)), show(parser.token.next)];
        while (parser.getNextToken().kind !== QueryParserConstants.EOF) seen.push(show(parser.token));
        return seen;
      });
    }
    const parser = over('a b');
    record('taken from the lexer', [show(parser.token_source.getNextToken()), String(parser.TopLevelQuery('g'))]);
    const stopped = over('a )');
    stopped.Query('g');
    record('looked at', show(stopped.jj_nt));
    recordErrorName('error', () => {
      throw stopped.generateParseException();
    });
  });

  section('during parse', () => {
    class Watching extends QueryParser {
      getPrefixQuery(field, text) {
        record(text, [show(this.token), show(this.getToken(1))]);
        return super.getPrefixQuery(field, text);
      }
    }
    new Watching(Version.LUCENE_36, 'f', analyzer).parse('a bc* OR t:de*');
  });
};
