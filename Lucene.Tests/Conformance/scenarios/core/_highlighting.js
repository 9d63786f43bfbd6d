const extras = require('./_extras');

module.exports = (era) => (context) => {
  const { lucene, record, section, float } = context;
  const { analyzer, below, index, parse, pick, plain, query, text, textField } = extras(context, era);
  const { Highlighter, QueryScorer, SimpleHTMLEncoder, SimpleHTMLFormatter, TokenSources } = lucene;
  const texts = Array.from({ length: 12 }, () => text(0, 70));
  const reader = index(texts.length, (i) => [
    textField('body', texts[i], true),
    ...(i % 4 ? [] : [textField('body', text(5, 9), true)]),
  ]);
  const tokens = (content) => analyzer.tokenStream('body', new lucene.StringReader(content));
  const described = (fragments) =>
    [...fragments].map((each) => `${each.getFragNum()} ${each.getScore()} ${each.toString()}`);

  section('fragments', () => {
    for (let i = 0; i < 120; i++) {
      const [source, content] = [query(), pick(texts)];
      const scorer = new QueryScorer(parse(source), ...[[], ['body'], [reader, 'body'], ['title', 'body']][i % 4]);
      const highlighter = new Highlighter(new SimpleHTMLFormatter(), new SimpleHTMLEncoder(), scorer);
      highlighter.setTextFragmenter(
        i % 3 ? new lucene.SimpleFragmenter(30) : new lucene.SimpleSpanFragmenter(scorer, 30),
      );
      if (i % 7 === 0) highlighter.setMaxDocCharsToAnalyze(90);
      record(source, () => described(highlighter.getBestTextFragments(tokens(content), content, i % 5 > 0, 3)));
    }
  });

  section('spans', () => {
    const term = () => new lucene.SpanTermQuery(new lucene.Term('body', plain()));
    const near = () =>
      new lucene.SpanNearQuery([term(), new lucene.SpanOrQuery([term(), term()])], below(5), below(2) === 0);
    const prefix = () => new lucene.SpanMultiTermQueryWrapper(new lucene.PrefixQuery(new lucene.Term('body', 'he')));
    for (let i = 0; i < 24; i++) {
      const spans = [
        near,
        () => new lucene.SpanNotQuery(near(), term()),
        () => new lucene.SpanFirstQuery(term(), 20),
        () => new lucene.SpanNearQuery([prefix(), term()], 3, true),
      ][i % 4]();
      record(spans.toString(), () =>
        new Highlighter(new QueryScorer(spans)).getBestFragments(analyzer, 'body', texts[1 + (i % 11)], 2),
      );
    }
  });

  section('terms', () => {
    for (let i = 0; i < 20; i++) {
      const source = query();
      const scorer = new lucene.QueryTermScorer(parse(source), ...[[], ['body'], [reader, 'body']][i % 3]);
      const Formatter = i % 2 ? lucene.GradientFormatter : lucene.SpanGradientFormatter;
      const highlighter = new Highlighter(new Formatter(float(3), '#000000', '#FF0000', '#FFFFFF', '#00FF80'), scorer);
      record(source, () => [
        scorer.getMaxTermWeight(),
        highlighter.getBestFragments(tokens(texts[i % 12]), texts[i % 12], 2, ' ... '),
      ]);
    }
  });

  section('sources', () => {
    const formatter = { highlightTerm: (part, group) => `[${group.getNumTokens()}:${group.getTotalScore()}:${part}]` };
    const highlighter = new Highlighter(formatter, new QueryScorer(parse('"heron egret"~2 wing')));
    highlighter.setTextFragmenter(new lucene.NullFragmenter());
    for (const doc of [1, 2, 3]) {
      record('vector', () =>
        highlighter.getBestFragment(TokenSources.getAnyTokenStream(reader, doc, 'body', analyzer), texts[doc]),
      );
      record('stored', () =>
        highlighter.getBestFragment(TokenSources.getTokenStream(reader, doc, 'body', analyzer), texts[doc]),
      );
    }
    record('other text', () => highlighter.getBestFragment(tokens('a wing and a prayer'), 'a wing'));
    record('no match', () => highlighter.getBestFragment(analyzer, 'body', 'nothing'));
    record('escapes', () => new SimpleHTMLEncoder().encodeText('<a href="/x">é&\'</a>'));
  });

  section('extractor', () => {
    for (const [method, ...rest] of [['getWeightedSpanTerms'], ['getWeightedSpanTermsWithScores', 'body', reader]]) {
      const [source, stream] = [parse('heron^2 grey -wing'), tokens('grey wing heron')];
      const terms = new lucene.WeightedSpanTermExtractor()[method](
        source,
        ...(era === 9 ? [float(1)] : []),
        stream,
        ...rest,
      );
      stream.close();
      record(method, () => ['heron', 'grey', 'wing', 'reed'].map((word) => terms.get(word)?.getWeight() ?? null));
    }
  });

  section('vectors', () => {
    const { FastVectorHighlighter, ScoreOrderFragmentsBuilder, SimpleFragListBuilder } = lucene;
    const lists = [
      SimpleFragListBuilder,
      lucene.SingleFragListBuilder,
      ...(era > 3 ? [lucene.WeightedFragListBuilder] : []),
    ];
    for (let i = 0; i < 90; i++) {
      const [source, doc] = [query(), below(texts.length)];
      const builder =
        i % 4 ? new ScoreOrderFragmentsBuilder() : new lucene.SimpleFragmentsBuilder(['<i>', '<u>', '<s>'], ['</>']);
      const highlighter = new FastVectorHighlighter(i % 5 > 0, i % 7 > 0, new lists[i % lists.length](), builder);
      record(source, () =>
        highlighter.getBestFragments(highlighter.getFieldQuery(parse(source), reader), reader, doc, 'body', 40, 3),
      );
    }
    const highlighter = new FastVectorHighlighter();
    const prepared = highlighter.getFieldQuery(parse('heron'));
    const options = [
      new SimpleFragListBuilder(),
      new ScoreOrderFragmentsBuilder(),
      ['('],
      [')'],
      new SimpleHTMLEncoder(),
    ];
    record('escaped', () => highlighter.getBestFragment(prepared, reader, 1, 'body', 200, ...options));
    record('too small', () => highlighter.getBestFragment(prepared, reader, 1, 'body', 10));
    record('no field', () => highlighter.getBestFragments(prepared, reader, 1, 'other', 50, 2));
  });
  if (era === 3) return;

  section('several values and fields', () => {
    const several = index(8, () => {
      const values = Array.from({ length: 4 }, () => text(1, 12));
      return ['body', 'title'].flatMap((field) => values.map((value) => textField(field, value, true)));
    });
    const highlighter = new lucene.FastVectorHighlighter();
    for (let i = 0; i < 120; i++) {
      const [source, doc] = [`${query()} title:(${plain()} "${plain()} ${plain()}")`, below(8)];
      const builder = i % 3 ? new lucene.ScoreOrderFragmentsBuilder() : new lucene.SimpleFragmentsBuilder();
      builder.setDiscreteMultiValueHighlighting(i % 4 > 0);
      const list = i % 5 ? new lucene.SimpleFragListBuilder() : new lucene.WeightedFragListBuilder();
      const fields = i % 2 ? [new Set(['body', 'title'])] : [];
      // Lucene keeps to one value only in the first fragment that it makes, or in the order of the text; see below.
      const options = [
        50,
        i % 3 && i % 4 ? 1 : 3,
        list,
        builder,
        ['<i>', '<u>', '<s>'],
        ['</>'],
        new lucene.DefaultEncoder(),
      ];
      record(source, () =>
        highlighter.getBestFragments(
          highlighter.getFieldQuery(parse(source), several),
          several,
          doc,
          'body',
          ...fields,
          ...options,
        ),
      );
    }
    const values = ['a long way up the shallow river there stood one grey heron', 'reeds hide an egret and an egret'];
    const two = index(1, () => values.map((value) => textField('body', value, true)));
    const discrete = new lucene.ScoreOrderFragmentsBuilder();
    discrete.setDiscreteMultiValueHighlighting(true);
    const best = new lucene.FastVectorHighlighter(true, true, new lucene.SimpleFragListBuilder(), discrete);
    record('best first', () =>
      best.getBestFragments(best.getFieldQuery(parse('heron egret^2')), two, 0, 'body', 20, 3),
    );
  });
};
