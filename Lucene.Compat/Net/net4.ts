/**
 * The API of Lucene 4 as Lucene.NET 4.8 spells it. The objects are those of `lucene-ts/compat/v4`.
 * @packageDocumentation
 */
export * from './generated/net4';
