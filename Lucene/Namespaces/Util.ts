export * from '../Util';
export * from '../Util/Automaton';
export { QueryBuilder } from '../QueryParsers';
