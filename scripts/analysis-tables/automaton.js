// Compiles token rules to a minimal deterministic automaton over classes of code points.
const { CODE_POINTS, chars } = require('./unicode');

/**
 * Builds the nondeterministic automaton. A pattern is made of names, 'literals' (in either case), grouping, `|`, `?`,
 * `*`, `+` and `{min,max}`. A name stands for a set of code points or for another pattern.
 */
class Builder {
  /** Per state: the states reached for free, and at most one move on a set. */
  states = [];
  sets = [];
  #literals = new Map();

  constructor(definitions) {
    this.definitions = definitions;
  }

  newState() {
    return this.states.push({ free: [], set: -1, to: -1, type: 0 }) - 1;
  }

  parse(pattern) {
    const tokens = pattern.match(/'[^']+'|\{\d+,\d+\}|\w+|\S/g);
    const choice = () => {
      const options = [sequence()];
      while (tokens[0] === '|' && tokens.shift()) options.push(sequence());
      return { options };
    };
    const sequence = () => {
      const parts = [];
      while (tokens.length > 0 && tokens[0] !== '|' && tokens[0] !== ')') {
        const body = atom(tokens.shift());
        const counts = { '?': [0, 1], '*': [0, Infinity], '+': [1, Infinity] }[tokens[0]];
        const [min, max] = counts ?? /^\{(\d+),(\d+)/.exec(tokens[0])?.slice(1).map(Number) ?? [];
        parts.push(min !== undefined && tokens.shift() ? { body, min, max } : body);
      }
      return { parts };
    };
    const atom = (token) => {
      if (token[0] === "'") return { parts: [...token.slice(1, -1)].map((char) => ({ set: this.#literal(char) })) };
      if (token === '(') {
        const group = choice();
        tokens.shift();
        return group;
      }
      const definition = this.definitions[token];
      if (definition === undefined) throw new Error(`${token} is not defined`);
      return typeof definition === 'string' ? this.parse(definition) : { set: definition };
    };
    return choice();
  }

  /** Adds `node` after the state `from`, and returns the state at its end. */
  add(node, from) {
    if (node.parts) return node.parts.reduce((state, part) => this.add(part, state), from);
    const end = this.newState();
    const link = (source, target) => this.states[source].free.push(target);
    if (node.set) {
      if (!this.sets.includes(node.set)) this.sets.push(node.set);
      const move = this.newState();
      Object.assign(this.states[move], { set: this.sets.indexOf(node.set), to: end });
      link(from, move);
    } else if (node.options) {
      for (const option of node.options) link(this.add(option, from), end);
    } else {
      for (let i = 0; i < node.min; i++) from = this.add(node.body, from);
      link(from, end);
      if (node.max === Infinity) link(this.add(node.body, end), end);
      else for (let i = node.min; i < node.max; i++) link((from = this.add(node.body, from)), end);
      const exit = this.newState();
      link(end, exit);
      return exit;
    }
    return end;
  }

  #literal(char) {
    if (!this.#literals.has(char)) this.#literals.set(char, chars(char.toLowerCase() + char.toUpperCase()));
    return this.#literals.get(char);
  }
}

/** Numbers the distinct keys in order of appearance. */
function numbered(keys) {
  const numbers = new Map();
  return keys.map((key) => numbers.get(key) ?? numbers.set(key, numbers.size).size - 1);
}

/** Runs of code points that no set tells apart, and for each class one code point that stands for it. */
function classify(sets) {
  const edges = new Set([0]);
  for (const set of sets) for (let i = 1; i < CODE_POINTS; i++) if (set[i] !== set[i - 1]) edges.add(i);
  const starts = [...edges].sort((a, b) => a - b);
  const classes = numbered(starts.map((start) => sets.map((set) => set[start]).join('')));
  const samples = [];
  classes.forEach((number, run) => (samples[number] ??= starts[run]));
  return { starts, classes, samples };
}

/** Rows of `[type, ...next state per class]`. State 0 is dead and state 1 is the start. */
function determinize({ states, sets }, start, samples) {
  const subsets = [];
  const numbers = new Map();
  const numberOf = (seeds) => {
    const reached = new Set(seeds);
    for (const state of reached) for (const next of states[state].free) reached.add(next);
    const subset = [...reached].filter((s) => states[s].set >= 0 || states[s].type > 0).sort((a, b) => a - b);
    const key = subset.join();
    if (!numbers.has(key)) numbers.set(key, subsets.push(subset) - 1);
    return numbers.get(key);
  };
  numberOf([]);
  numberOf([start]);
  const rows = [];
  for (const subset of subsets) {
    const members = subset.map((state) => states[state]);
    const move = (sample) => numberOf(members.filter(({ set }) => sets[set]?.[sample]).map(({ to }) => to));
    // States are numbered in rule order, so the earliest rule wins a tie.
    rows.push([members.find(({ type }) => type > 0)?.type ?? 0, ...samples.map(move)]);
  }
  return rows;
}

/** Moore's algorithm. */
function minimize(rows) {
  let blocks = rows.map(() => 0);
  const rename = ([type, ...next]) => [type, ...next.map((state) => blocks[state])];
  for (let previous; String(blocks) !== String(previous);) {
    previous = blocks;
    blocks = numbered(rows.map((row, state) => `${Math.min(state, 2)}:${previous[state]}:${rename(row)}`));
  }
  const minimal = [];
  rows.forEach((row, state) => (minimal[blocks[state]] ??= rename(row)));
  return minimal;
}

/** Run-length codes numbers in base 36, as `Unicode/Runs.ts` reads them. */
function encodeRuns(values, lengths = values.map(() => 1)) {
  const runs = [];
  values.forEach((value, i) => {
    if (runs.at(-1)?.[0] === value) runs.at(-1)[1] += lengths[i];
    else runs.push([value, lengths[i]]);
  });
  return runs.map(([value, length]) => value.toString(36) + (length > 1 ? `*${length.toString(36)}` : '')).join(' ');
}

/** The tables that `Lexing/Grammar.ts` loads, for rules of the form `{ type: pattern }`. */
function compile(definitions, rules) {
  const builder = new Builder(definitions);
  const start = builder.newState();
  Object.values(rules).forEach((pattern, index) => {
    builder.states[builder.add(builder.parse(pattern), start)].type = index + 1;
  });
  const { starts, classes, samples } = classify(builder.sets);
  const lengths = starts.map((first, run) => (starts[run + 1] ?? CODE_POINTS) - first);
  return {
    types: Object.keys(rules).map((type) => `<${type}>`),
    classes: encodeRuns(classes, lengths),
    width: samples.length + 1,
    rows: encodeRuns(minimize(determinize(builder, start, samples)).flat()),
  };
}

module.exports = { compile, encodeRuns };
