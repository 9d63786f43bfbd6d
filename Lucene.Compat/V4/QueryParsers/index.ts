export { type FieldBoosts } from '../../../Lucene/QueryParsers/Building/perField';
export { TokenMgrError } from '../../../Lucene/QueryParsers/ParseException';
export { ParseException } from '../../../Lucene/Util/ParseException';
export { MultiFieldQueryParser } from './MultiFieldQueryParser';
export { QueryParser } from './QueryParser';
export { QueryParserBase } from './QueryParserBase';
