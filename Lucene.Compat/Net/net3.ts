/**
 * The classic API as Lucene.NET 2.x to 3.0.3 spells it. The objects are those of `lucene-ts/compat`.
 * @packageDocumentation
 */
export * from './generated/net3';
