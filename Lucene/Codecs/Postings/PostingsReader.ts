import type { Terms } from '../Api/Terms';
import type { SegmentReadState } from '../SegmentState';
import { BlockTerms } from './BlockTerms';
import { POSTINGS_SECTION } from './PostingsLayout';

/** The inverted fields of a segment. */
export class PostingsReader {
  private readonly fields = new Map<string, BlockTerms>();

  constructor({ file }: SegmentReadState) {
    const meta = file.section(POSTINGS_SECTION);
    while (meta !== null && meta.position < meta.end) this.fields.set(meta.readString(), new BlockTerms(file, meta));
  }

  terms(field: string): Terms | null {
    return this.fields.get(field) ?? null;
  }
}
