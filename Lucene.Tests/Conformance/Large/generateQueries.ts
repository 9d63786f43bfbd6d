import { SeededRandom } from '../../Framework/SeededRandom';
import { WordSampler } from '../../Oracle/WordSampler';

export interface GeneratedQuery {
  form: string;
  text: string;
}

/** Queries that take turns through every form of the query syntax. */
export function generateQueries(api: 'core' | 'classic', count: number, seed: number): GeneratedQuery[] {
  const random = new SeededRandom(seed);
  const words = new WordSampler(random);
  const word = (): string => words.word();
  const several = (low: number, high: number, make: () => string): string[] =>
    Array.from({ length: random.between(low, high) }, make);
  const replaceLetter = (text: string, by: string): string => {
    const at = random.between(1, text.length - 1);
    return text.slice(0, at) + by + text.slice(at + 1);
  };
  const boost = (): string => `^${random.pick(['2', '0.5', '3.7', '10', '0.1'])}`;
  const range = (open: string, close: string): string => {
    const low = words.word(5);
    return `${random.pick(['', 'title:'])}${open}${low} TO ${low.slice(0, random.between(2, 3))}z${close}`;
  };

  const leaves: Record<string, () => string> = {
    term: word,
    field: () => `title:${words.headword()}`,
    phrase: () => `"${words.phrase(random.between(2, 4)).join(' ')}"`,
    'sloppy phrase': () => {
      const near = words.phrase(5).filter((_, i) => i === 0 || i === 4 || random.fraction() < 0.3);
      return `"${(random.fraction() < 0.3 ? near.reverse() : near).join(' ')}"~${random.between(1, 8)}`;
    },
    prefix: () => `${words.word(4).slice(0, random.between(2, 5))}*`,
    wildcard: () => replaceLetter(replaceLetter(words.word(5), random.pick(['?', '*'])), random.pick(['?', '*'])),
    fuzzy: () => {
      const distance = random.pick(api === 'core' ? ['', '1', '2', '0.7'] : ['', '0.6', '0.7', '0.8']);
      return `${replaceLetter(words.word(5), random.pick(['e', '', 'ar']))}~${distance}`;
    },
    range: () => (random.fraction() < 0.5 ? range('[', ']') : range('{', '}')),
  };
  if (api === 'core') {
    leaves['regular expression'] = () =>
      `/${replaceLetter(words.word(5), random.pick(['.', '[a-m]+', '(e|a|ou)?', '.*']))}/`;
    leaves['half-open range'] = () =>
      random.pick([range('[', '}'), range('{', ']'), `title:[* TO ${word()}}`, `title:{${word()} TO *]`]);
  }
  const leaf = (): string => (random.fraction() < 0.5 ? word() : random.pick(Object.values(leaves))());
  const nested = (depth: number): string => {
    const clause = (): string =>
      random.pick(['', '', '', '', '+', '-']) +
      (depth > 0 && random.fraction() < 0.5 ? `(${nested(depth - 1)})` : leaf()) +
      (random.fraction() < 0.2 ? boost() : '');
    return several(2, 4, clause).join(' ');
  };

  const forms = Object.entries({
    ...leaves,
    or: () => several(2, 5, word).join(random.pick([' ', ' OR ', ' || '])),
    'long or': () => several(8, 40, word).join(' '),
    and: () => [word(), ...several(1, 3, () => words.frequentWord())].join(random.pick([' AND ', ' && '])),
    not: () => `${word()} ${random.pick(['NOT ', '-', '!', 'AND NOT '])}${words.frequentWord()}`,
    'required and optional': () => `+${word()} ${several(1, 3, leaf).join(' ')}`,
    'mixed operators': () => `${leaf()} OR ${word()} AND ${words.frequentWord()} OR ${leaf()}`,
    'repeated term': () => ((same) => `${random.pick(['', '+'])}${same} ${word()} ${same}${boost()}`)(word()),
    'repeats in a sloppy phrase': () =>
      ((same) => `"${same} ${words.frequentWord()} ${same}"~${random.between(1, 9)}`)(words.frequentWord()),
    boost: () => several(1, 3, () => leaf() + boost()).join(' '),
    'field group': () => `title:(${several(2, 3, () => words.headword()).join(' ')})${boost()} ${word()}`,
    nested: () => nested(2),
    'match all': () => random.pick([`*:* -${word()}`, `*:* ${word()}`, `+*:* +${leaf()}`, `-${word()}`]),
    escaped: () =>
      words
        .phrase(2)
        .join(random.pick(['\\-', '\\:', '\\ ', '\\(', '\\*']))
        .toUpperCase(),
    keyword: () => several(1, 3, () => `id:${random.between(0, words.entryCount - 1)}`).join(' '),
  });
  return Array.from({ length: count }, (_, i) => {
    const [form, make] = forms[i % forms.length];
    return { form, text: make() };
  });
}
