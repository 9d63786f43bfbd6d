const generated = require('./_generated');

module.exports = ({ lucene, record, recordErrorName, section }, scale = 1) => {
  const { Automata, ByteRunAutomaton, BytesRef, CharacterRunAutomaton, CompiledAutomaton, LevenshteinAutomata } =
    lucene;
  const { MinimizationOperations, Operations } = lucene;
  const LuceneRegExp = lucene['automaton.RegExp'];
  const random = generated(13);
  const WORK = Operations.DEFAULT_DETERMINIZE_WORK_LIMIT;
  const SAMPLES = ['', 'a', 'A', 'b', 'ab', 'aab', 'abab', 'é', '😀', 'a😀', '7', '07', '12', ' ', '-'];

  /** The minimal automaton's size pins the language down far better than the samples alone. */
  const summary = (automaton) => {
    const minimal = MinimizationOperations.minimize(automaton, WORK);
    const accepted = SAMPLES.filter((text) => minimal.getNumStates() > 0 && Operations.run(minimal, text));
    return `${minimal.getNumStates()}/${minimal.getNumTransitions()} ${accepted.join()}`;
  };

  section('syntax', () => {
    const pieces = [
      ...'aaabbé😀7.*+?|&~()()[]^-"#@<>{},\\',
      '[a-c]',
      '[^a]',
      '{2}',
      '{1,2}',
      '{0,}',
      '<5-12>',
      '<01-12>',
      '\\d',
      '\\W',
      '\\s',
      '(ab)',
    ];
    for (let i = 0; i < 300 * scale; i++) {
      const source = random.pick(pieces) + random.noise(pieces, 6);
      const syntax = i % 4 === 0 ? random.below(64) : LuceneRegExp.ALL;
      const match = i % 5 === 0 ? LuceneRegExp.ASCII_CASE_INSENSITIVE : 0;
      record(`${syntax} ${match} ${source}`, () => {
        const expression = new LuceneRegExp(source, syntax, match);
        return `${expression.toString()} ${summary(expression.toAutomaton())}`;
      });
    }
    for (const source of ['a{3,2}', 'a{99999999999}', '[ac]*a[ac]{50,200}', '<1-99999999999>']) {
      record(source, () => new LuceneRegExp(source).toAutomaton().getNumStates());
    }
    recordErrorName('many states', () => new LuceneRegExp('(a{1000}){1000}').toAutomaton());
    record('syntax flag', () => new LuceneRegExp('a', 256, 0));
    record('match flag', () => new LuceneRegExp('a', 0, 1));
    const named = new LuceneRegExp('<x>+b');
    record('names', named.getIdentifiers());
    record('named', summary(named.toAutomaton(new Map([['x', Automata.makeString('a')]]), WORK)));
  });

  section('operations', () => {
    const leaf = () =>
      random.pick([
        () => Automata.makeString(random.pick(SAMPLES)),
        () => Automata.makeCharRange(0x61, random.pick([0x62, 0xe9, 0x1f600])),
        () => Automata.makeDecimalInterval(random.below(9), 9 + random.below(90), random.pick([0, 2, 3])),
        () => random.pick([Automata.makeAnyChar, Automata.makeAnyString, Automata.makeEmptyString]).call(Automata),
      ])();
    const build = (depth) => {
      if (depth === 0) return MinimizationOperations.minimize(leaf(), WORK);
      const [a, b] = [build(depth - 1), build(random.below(depth))];
      const combined = random.pick([
        () => Operations.union(a, b),
        () => Operations.concatenate([a, b]),
        () => Operations.intersection(a, b),
        () => Operations.minus(a, b, WORK),
        () => Operations.complement(a, WORK),
        () => Operations.optional(a),
        () => Operations.repeat(a),
        () => Operations.repeat(a, 1, 3),
        () => Operations.reverse(a),
      ])();
      const minimal = MinimizationOperations.minimize(combined, WORK);
      return minimal.getNumStates() === 0 ? build(0) : minimal;
    };
    for (let i = 0; i < 40 * scale; i++) {
      const [a, b] = [build(2), build(1)];
      const [chars, bytes] = [new CharacterRunAutomaton(a), new ByteRunAutomaton(a)];
      const compiled = new CompiledAutomaton(a);
      record(`automaton ${i}`, [
        summary(a),
        [Operations.isTotal(a), Operations.isFinite(a), Operations.isEmpty(a), Operations.subsetOf(b, a)].join(),
        Operations.getCommonPrefix(a),
        String(Operations.getSingleton(a)),
        `${compiled.type} ${compiled.term}`,
        SAMPLES.filter((text) => chars.run(text)).join(),
        SAMPLES.filter((text) => bytes.run(Uint8Array.from(Buffer.from(text)), 0, Buffer.byteLength(text))).join(),
      ]);
    }
    const terms = ['a', 'aab', 'ab', 'é'].map((text) => new BytesRef(text));
    record('union', summary(Automata.makeStringUnion(terms)));
    record('interval', summary(Automata.makeBinaryInterval(terms[0], false, terms[2], true)));
    record('open interval', () => Automata.makeBinaryInterval(null, false, terms[2], true));
    recordErrorName('backward interval', () => Automata.makeDecimalInterval(5, 2, 0));
    record('dot', Automata.makeString('a"').toDot());
    record('cycle', () => Operations.topoSortStates(Automata.makeAnyString()));
  });

  section('edits', () => {
    for (let i = 0; i < 20 * scale; i++) {
      const word = random.noise([...'aabc😀'], 6);
      const automata = new LevenshteinAutomata(word, i % 2 === 0);
      record(
        word,
        [0, 1, 2].map((edits) => summary(automata.toAutomaton(edits, i % 3 === 0 ? 'a' : ''))),
      );
    }
    record('three', new LevenshteinAutomata('abc', true).toAutomaton(3));
  });
};
