export type { FieldBoosts } from '../../../Lucene/QueryParsers/Building/perField';
export type { Operator } from '../../../Lucene/QueryParsers/Operator';
export { ParseException, TokenMgrError } from '../../../Lucene/QueryParsers/ParseException';
export { MultiFieldQueryParser } from './MultiFieldQueryParser';
export type { ParserSettings } from './ParserSettings';
export { QueryParser } from './QueryParser';
export { FastCharStream } from './FastCharStream';
export { QueryParserConstants } from './QueryParserConstants';
export type { QueryParserToken, QueryParserTokenManager } from './TokenChain';
