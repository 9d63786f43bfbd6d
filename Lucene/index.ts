/**
 * The modern core: the API of Lucene 9.12. Each class is exported by itself and in the namespace of its Java package.
 * @packageDocumentation
 */
export * from './Namespaces/Util';
export * from './Store';
export * from './Analysis';
export * from './Namespaces/Documents';
export * from './Namespaces/Index';
export * from './Search';
export * from './QueryParsers';
export * from './Workers';
// Two packages have a LongValues; the other is `Util.LongValues`.
export { LongValues } from './Search';

export * as Util from './Namespaces/Util';
export * as Store from './Store';
export * as Analysis from './Analysis';
export * as Documents from './Namespaces/Documents';
export * as Index from './Namespaces/Index';
export * as Search from './Search';
export * as QueryParsers from './QueryParsers';
export * as Workers from './Workers';

export * from './Facet/flat';
export * from './Grouping';
export * from './Highlight';
export * from './Similar';
export * from './Suggest';
export * as Facet from './Facet';
export * as Grouping from './Grouping';
export * as Highlight from './Highlight';
export * as Similar from './Similar';
export * as Suggest from './Suggest';
