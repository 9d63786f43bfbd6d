export type { FieldBoosts } from './Building/perField';
export { MultiFieldQueryParser } from './MultiFieldQueryParser';
export type { Operator } from './Operator';
export { ParseException, TokenMgrError } from './ParseException';
export { QueryBuilder } from './QueryBuilder';
export { QueryParser } from './QueryParser';
export { QueryParserBase } from './QueryParserBase';
export { SimpleQueryParser } from './SimpleQueryParser';
export type { Token as QueryParserToken } from './Token';
