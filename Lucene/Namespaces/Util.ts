export * from '../Util';
export * from '../Util/Automaton';
export { QueryBuilder } from '../QueryParsers';
export { AttributeFactory } from '../Analysis/Attributes/AttributeFactory';
export { AttributeImpl } from '../Analysis/Attributes/AttributeImpl';
export { AttributeSource } from '../Analysis/Attributes/AttributeSource';
export { CharsRef, CharsRefBuilder } from '../Analysis/Synonyms/CharsRef';
