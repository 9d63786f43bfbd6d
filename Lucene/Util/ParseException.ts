import { Exception } from './Exceptions';

/** A query string, or the text of a date, does not follow the syntax. */
export class ParseException extends Exception {}
