import { Exception } from '../Util/Exceptions';

export { ParseException } from '../Util/ParseException';

/** A query string holds text that is no token. `parse` reports it as the cause of a `ParseException`. */
export class TokenMgrError extends Exception {}
