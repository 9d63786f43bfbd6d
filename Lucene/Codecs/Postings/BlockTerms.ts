import type { PagedFile } from '../../Store/Paged/PagedFile';
import type { TermAcceptor } from '../../Util/Automaton/TermAcceptor';
import type { ByteReader } from '../../Util/ByteReader';
import { BytesRef } from '../../Util/BytesRef';
import { Terms } from '../Api/Terms';
import type { TermsEnum } from '../Api/TermsEnum';
import { AcceptedTermsCursor } from '../Terms/AcceptedTermsCursor';
import { SortedTerms } from '../Terms/SortedTerms';
import { SortedTermsCursor } from '../Terms/SortedTermsCursor';
import { BlockTermsEnum } from './BlockTermsEnum';
import type { PostingsFeatures } from './PostingsLayout';
import type { TermEntry } from './TermEntry';
import { TermEntryReader } from './TermEntryReader';

/** The terms of a field in one segment. */
export class BlockTerms extends Terms {
  readonly features: PostingsFeatures;
  /** Whether the impacts were written with one-byte norms. */
  readonly impactsHaveNorms: boolean;
  /** Whether some term occurs twice at one position of a document. */
  readonly repeatsPositions: boolean;
  private readonly docCount: number;
  private readonly sumDocFreq: number;
  private readonly sumTotalTermFreq: number;
  private readonly dictionary: SortedTerms;
  private lookups: { cursor: SortedTermsCursor; entries: TermEntryReader } | null = null;

  /** Reads what `FieldPostingsWriter.finish` wrote after the field's name. */
  constructor(
    readonly file: PagedFile,
    meta: ByteReader,
  ) {
    super();
    const flags = meta.readByte();
    this.features = {
      freqs: (flags & 1) !== 0,
      positions: (flags & 2) !== 0,
      offsets: (flags & 4) !== 0,
      payloads: (flags & 8) !== 0,
    };
    this.impactsHaveNorms = (flags & 16) !== 0;
    this.repeatsPositions = (flags & 32) !== 0;
    this.docCount = meta.readVInt();
    this.sumDocFreq = meta.readVLong();
    this.sumTotalTermFreq = meta.readVLong();
    this.dictionary = new SortedTerms(file, meta);
  }

  /** Finds a term without making an enum. The next call reuses the entry. */
  lookUp(term: BytesRef): TermEntry | null {
    if (this.lookups === null) {
      const cursor = new SortedTermsCursor(this.dictionary);
      this.lookups = { cursor, entries: new TermEntryReader(cursor, this.features) };
    }
    return this.lookups.cursor.seekCeil(term) === 0 ? this.lookups.entries.current() : null;
  }

  iterator(): TermsEnum {
    return new BlockTermsEnum(this, new SortedTermsCursor(this.dictionary));
  }

  override intersectAcceptor(acceptor: TermAcceptor, startTerm: BytesRef | null = null): TermsEnum {
    return new BlockTermsEnum(this, new AcceptedTermsCursor(this.dictionary, acceptor, startTerm));
  }

  override getMax(): BytesRef {
    return BytesRef.deepCopyOf(this.dictionary.last);
  }

  size(): number {
    return this.dictionary.count;
  }

  getSumTotalTermFreq(): number {
    return this.sumTotalTermFreq;
  }

  getSumDocFreq(): number {
    return this.sumDocFreq;
  }

  getDocCount(): number {
    return this.docCount;
  }

  hasFreqs(): boolean {
    return this.features.freqs;
  }

  hasOffsets(): boolean {
    return this.features.offsets;
  }

  hasPositions(): boolean {
    return this.features.positions;
  }

  hasPayloads(): boolean {
    return this.features.payloads;
  }
}
