import type { AttributeSource } from '../../Analysis/Attributes/AttributeSource';
import type { IndexOptions } from '../../Documents/IndexOptions';

/** What indexing found in all values of one field of a document. A similarity computes the norm from it. */
export class FieldInvertState {
  /** @internal */
  position: number;
  /** @internal */
  length: number;
  /** @internal */
  numOverlap: number;
  /** @internal */
  offset: number;
  /** @internal */
  maxTermFrequency: number;
  /** @internal */
  uniqueTermCount: number;
  /** @internal */
  boost = 1;
  /** @internal */
  indexOptions: IndexOptions;
  /** @internal */
  attributeSource: AttributeSource | null = null;

  /** A state with the given counts, as for testing a similarity. */
  constructor(
    private readonly indexCreatedVersionMajor: number,
    private readonly name: string,
    indexOptions: IndexOptions,
    position = 0,
    length = 0,
    numOverlap = 0,
    offset = 0,
    maxTermFrequency = 0,
    uniqueTermCount = 0,
  ) {
    this.indexOptions = indexOptions;
    this.position = position;
    this.length = length;
    this.numOverlap = numOverlap;
    this.offset = offset;
    this.maxTermFrequency = maxTermFrequency;
    this.uniqueTermCount = uniqueTermCount;
  }

  /** The position of the last token, plus the gaps that follow it. */
  getPosition(): number {
    return this.position;
  }

  /** The number of tokens. */
  getLength(): number {
    return this.length;
  }

  /** Replaces the number of tokens. */
  setLength(length: number): void {
    this.length = length;
  }

  /** The number of tokens that share the position of the one before. */
  getNumOverlap(): number {
    return this.numOverlap;
  }

  /** Replaces the number of overlapping tokens. */
  setNumOverlap(numOverlap: number): void {
    this.numOverlap = numOverlap;
  }

  /** The offset at which a further value would start. */
  getOffset(): number {
    return this.offset;
  }

  /** How often the most frequent term occurs. */
  getMaxTermFrequency(): number {
    return this.maxTermFrequency;
  }

  /** The number of different terms. */
  getUniqueTermCount(): number {
    return this.uniqueTermCount;
  }

  /** The token stream of the last value, or null where the value was indexed without one. */
  getAttributeSource(): AttributeSource | null {
    return this.attributeSource;
  }

  /** The name of the field. */
  getName(): string {
    return this.name;
  }

  /** The major version of the Lucene whose norms this index follows. */
  getIndexCreatedVersionMajor(): number {
    return this.indexCreatedVersionMajor;
  }

  /** What the field indexes. */
  getIndexOptions(): IndexOptions {
    return this.indexOptions;
  }

  /**
   * The product of the index-time boosts of the old APIs.
   * @internal
   */
  getBoost(): number {
    return this.boost;
  }
}
