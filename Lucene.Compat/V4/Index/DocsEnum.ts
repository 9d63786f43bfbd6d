import { AttributeSource } from '../../../Lucene/Analysis/Attributes/AttributeSource';
import type { PostingsEnum } from '../../../Lucene/Codecs/Api/PostingsEnum';
import type { Bits } from '../../../Lucene/Util/Bits';
import type { BytesRef } from '../../../Lucene/Util/BytesRef';
import { DocIdSetIterator, NO_MORE_DOCS } from '../../../Lucene/Util/DocIdSetIterator';

/** The documents of a term. Modern replacement: `PostingsEnum`, which includes deleted documents. */
export abstract class DocsEnum extends DocIdSetIterator {
  /** Asks for documents alone. */
  static readonly FLAG_NONE: number = 0;
  /** Asks for frequencies too. */
  static readonly FLAG_FREQS: number = 1;
  #attributes: AttributeSource | null = null;

  /** How often the term occurs in the current document. */
  abstract freq(): number;

  /** Attributes that belong to this enumeration. */
  attributes(): AttributeSource {
    return (this.#attributes ??= new AttributeSource());
  }
}

/** The documents and positions of a term. Modern replacement: `PostingsEnum`. */
export abstract class DocsAndPositionsEnum extends DocsEnum {
  /** Asks for offsets too. */
  static readonly FLAG_OFFSETS: number = 1;
  /** Asks for payloads too. */
  static readonly FLAG_PAYLOADS: number = 2;

  /** Moves to the next of the document's `freq()` positions. */
  abstract nextPosition(): number;

  /** Where the token starts in the text, or -1. */
  abstract startOffset(): number;

  /** Where the token ends in the text, or -1. */
  abstract endOffset(): number;

  /** The payload at this position, or null. */
  abstract getPayload(): BytesRef | null;
}

/** The core's postings without the documents that are not accepted. */
export class LivePostings extends DocsAndPositionsEnum {
  constructor(
    readonly $core: PostingsEnum,
    private readonly live: Bits | null,
  ) {
    super();
  }

  docID(): number {
    return this.$core.docID();
  }

  nextDoc(): number {
    return firstAccepted(this.$core, this.$core.nextDoc(), this.live);
  }

  advance(target: number): number {
    return firstAccepted(this.$core, this.$core.advance(target), this.live);
  }

  cost(): number {
    return this.$core.cost();
  }

  freq(): number {
    return this.$core.freq();
  }

  nextPosition(): number {
    return this.$core.nextPosition();
  }

  startOffset(): number {
    return this.$core.startOffset();
  }

  endOffset(): number {
    return this.$core.endOffset();
  }

  getPayload(): BytesRef | null {
    return this.$core.getPayload();
  }
}

/** Moves an iterator on from `doc` until it is on an accepted document. */
export function firstAccepted(docs: DocIdSetIterator, doc: number, accepted: Bits | null | undefined): number {
  if (accepted != null) while (doc !== NO_MORE_DOCS && !accepted.get(doc)) doc = docs.nextDoc();
  return doc;
}
