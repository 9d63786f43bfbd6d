import { IndexOptions } from '../../Documents/IndexOptions';
import type { FieldMapping } from './ClusterSchema';
import { TOKEN_ANALYZER } from './tokenText';

export const STORED_MAPPING: FieldMapping = { type: 'keyword', index: false, doc_values: false };

/** Marks a column of longs whose floats, if that is what they are, do not sort as their bits do. */
export const RAW_BITS = { lucene: 'NUMERIC' };

export function columnMapping(type: string, isNumericType: boolean): FieldMapping {
  return type === 'long' && isNumericType ? { type, index: false, meta: RAW_BITS } : { type, index: false };
}

export function keywordMapping(options: IndexOptions, omitsNorms: boolean): FieldMapping {
  return {
    type: 'keyword',
    ...(options !== IndexOptions.DOCS && { index_options: 'freqs' }),
    ...(!omitsNorms && { norms: true }),
  };
}

/** The offsets of text that was analyzed here would be those of its token text, so they are left out. */
export function textMapping(options: IndexOptions, omitsNorms: boolean, analyzer: string): FieldMapping {
  const levels = ['docs', 'freqs', 'positions', analyzer === TOKEN_ANALYZER ? 'positions' : 'offsets'];
  const level = levels[options.ordinal() - 1];
  return {
    type: 'text',
    analyzer,
    ...(level !== 'positions' && { index_options: level }),
    // OpenSearch's default is 100. It refuses the setting for a field without positions.
    ...(hasPositions(options) && { position_increment_gap: 0 }),
    ...(omitsNorms && { norms: false }),
  };
}

export function hasPositions(options: IndexOptions): boolean {
  return options.ordinal() >= IndexOptions.DOCS_AND_FREQS_AND_POSITIONS.ordinal();
}

export function keepsPositions({ type, index_options }: FieldMapping): boolean {
  return type !== 'keyword' && index_options !== 'docs' && index_options !== 'freqs';
}
