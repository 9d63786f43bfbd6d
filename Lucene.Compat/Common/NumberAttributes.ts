// The attributes that migration gives a field along with points. They are part of the index format.

/** `int`, `long`, `float`, `double` or `date`, where that is known. Points tell only their width. */
export const NUMBER_TYPE = 'lucene-ts.numberType';
/** Present if the terms are plain text, which the old APIs go on parsing as whatever type they are asked for. */
export const PARSED_FROM_TEXT = 'lucene-ts.parsedFromText';
