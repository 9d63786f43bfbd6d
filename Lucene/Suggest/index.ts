export * from './shared';
export { AnalyzingInfixSuggester, type SuggestContexts } from './AnalyzingInfixSuggester';
export { DocumentDictionary, FileDictionary } from './Dictionaries';
export { DirectSpellChecker } from './DirectSpellChecker';
export { Lookup } from './Lookup';
export { SpellChecker } from './SpellChecker';
export { LuceneLevenshteinDistance } from './StringDistances';
