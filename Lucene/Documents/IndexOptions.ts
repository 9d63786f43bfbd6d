import { JavaEnum } from '../Util/JavaEnum';

/** How much the postings of a field record. Each level includes those before it. */
export class IndexOptions extends JavaEnum {
  /** The field is not inverted. */
  static readonly NONE: IndexOptions = new IndexOptions('NONE');
  /** Only which documents have a term. */
  static readonly DOCS: IndexOptions = new IndexOptions('DOCS');
  /** Also how often each document has it. */
  static readonly DOCS_AND_FREQS: IndexOptions = new IndexOptions('DOCS_AND_FREQS');
  /** Also its positions, which phrases need. */
  static readonly DOCS_AND_FREQS_AND_POSITIONS: IndexOptions = new IndexOptions('DOCS_AND_FREQS_AND_POSITIONS');
  /** Also its character offsets. */
  static readonly DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS: IndexOptions = new IndexOptions(
    'DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS',
  );
}
