/**
 * The API of Lucene 4.0 to 4.10, on the modern engine. Every class is exported by name, and in the namespace of its package.
 *
 * @packageDocumentation
 */
export * from './Util';
export * from './Store';
export * from './Analysis';
export * from './Documents';
export * from './Index';
export * from './Search';
export * from './Search/Function';
export * from './Search/Payloads';
export * from './Search/Similarities';
export * from './Search/Spans';
export * from './QueryParsers';
export * from './Workers';
export * from '../Common/migrateIndex';

export * as Util from './Util';
export * as Store from './Store';
export * as Analysis from './Analysis';
export * as Documents from './Documents';
export * as Index from './Index';
export * as Search from './Namespaces/Search';
export * as QueryParsers from './QueryParsers';

export * from './Contrib';
export * as Contrib from './Contrib';
