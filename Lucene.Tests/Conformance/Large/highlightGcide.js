// A scenario that is too large to commit a recording of: 500 queries, each on the entry of GCIDE that it was made from.
const { readFileSync } = require('node:fs');
const generated = require('../scenarios/core/_generated');

module.exports = ({ lucene, record }) => {
  const { below, pick, some } = generated(Number(process.env.LUCENE_TS_SEED));
  const entries = readFileSync(process.env.LUCENE_TS_GCIDE, 'utf8')
    .split('\0')
    .filter((text, i) => i % 2 === 1 && text.length > 300);
  const analyzers = [new lucene.StandardAnalyzer(), new lucene.EnglishAnalyzer()];

  for (let i = 0; i < 500; i++) {
    const [text, analyzer] = [pick(entries), analyzers[i % 2]];
    const words = text.toLowerCase().match(/[a-z]+/g);
    const run = (length, at = below(words.length - length)) => words.slice(at, at + length);
    const long = () => pick(words.filter((word) => word.length > 3));
    const clause = () =>
      pick(['', '', '', '', '+', '-']) +
      pick([
        () => pick(words),
        long,
        () => `"${run(2 + below(3)).join(' ')}"`,
        () =>
          `"${run(4)
            .filter((_, at) => at % 3 === 0)
            .reverse()
            .join(' ')}"~${below(6)}`,
        () => `${long().slice(0, 3)}*`,
        () => long().replace(/^(.)../, pick(['$1??', '$1*'])),
        () => `${long().replace(/^(..)./, '$1e')}~`,
        () => `[${long().slice(0, 2)} TO ${long().slice(0, 1)}z]`,
        () => `(${pick(words)} AND ${long()})`,
      ])() +
      pick(['', '', '', '^3', '^0.4']);
    const source = some(1, 4, clause).join(' ');
    record(source, () => {
      const scorer = new lucene.QueryScorer(new lucene.QueryParser('body', analyzer).parse(source), 'body');
      const highlighter = new lucene.Highlighter(
        new lucene.SimpleHTMLFormatter(),
        new lucene.SimpleHTMLEncoder(),
        scorer,
      );
      if (i % 3 === 0) highlighter.setTextFragmenter(new lucene.SimpleSpanFragmenter(scorer, 80));
      return highlighter.getBestFragments(analyzer, 'body', text, 3);
    });
  }
};
