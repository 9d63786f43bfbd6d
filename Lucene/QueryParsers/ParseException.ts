import { Exception } from '../Util/Exceptions';

/** A query string does not follow the syntax. */
export class ParseException extends Exception {}

/** A query string holds text that is no token. `parse` reports it as the cause of a `ParseException`. */
export class TokenMgrError extends Exception {}
