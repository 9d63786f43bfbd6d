export * from '../Util';
export * from '../Util/Automaton';
export { QueryBuilder } from '../QueryParsers';
export { AttributeFactory, AttributeImpl, AttributeSource, CharsRef, CharsRefBuilder } from '../Analysis';
