// What is the same in every API.
export type { AnyReader } from '../Index/AnyReader';
export {
  type Dictionary,
  DictionaryBase,
  HighFrequencyDictionary,
  type InputIterator,
  LuceneDictionary,
  PlainTextDictionary,
  type WordIterator,
  type WordsDictionary,
} from './Dictionaries';
export { JaroWinklerDistance, LevenshteinDistance, NGramDistance, type StringDistance } from './StringDistances';
export {
  SuggestMode,
  SuggestWord,
  SuggestWordFrequencyComparator,
  type SuggestWordOrder,
  SuggestWordScoreComparator,
} from './SuggestWord';
