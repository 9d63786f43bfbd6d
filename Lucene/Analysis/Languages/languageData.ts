/* eslint-disable @typescript-eslint/no-require-imports -- language data loads when it is first used */
import { IllegalArgumentException } from '../../Util/Exceptions';
import { CharArraySet } from '../Words/CharArraySet';
import type * as LightStemmers from './Stemming/lightStemmers';
import type { Stem } from './Stemming/rules';
import type * as Snowball from './Stemming/snowball';

/** The major version of Lucene whose word lists and stemmers are meant. */
export type Era = 3 | 4 | 9;

const stopSets = new Map<string, CharArraySet>();

/** The default stop words of a language. An era without a list of its own has that of Lucene 9. */
export function stopWordsOf(language: string, era: Era = 9): CharArraySet {
  const { stopWords } = require('../generated/stopWords') as { stopWords: Record<string, string> };
  const key = Object.hasOwn(stopWords, language + era) ? language + era : language;
  if (!stopSets.has(key)) stopSets.set(key, CharArraySet.unmodifiableSet(new CharArraySet(stopWords[key].split(' '))));
  return stopSets.get(key) as CharArraySet;
}

export function lightStemmers(): typeof LightStemmers {
  return require('./Stemming/lightStemmers');
}

export function snowballStemmer(name: string, era: Era = 9): Stem {
  const { NAMES, snowball } = require('./Stemming/snowball') as typeof Snowball;
  if (NAMES.includes(name)) return snowball(name, era < 9);
  throw new IllegalArgumentException(`Invalid stemmer class specified: ${name}. Use one of: ${NAMES.join(', ')}`);
}
