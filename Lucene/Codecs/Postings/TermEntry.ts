import { TermState } from '../Api/TermState';

/** What the dictionary holds about a term: its statistics, and where its postings are. */
export class TermEntry extends TermState {
  ord = 0;
  docFreq = 0;
  totalTermFreq = 0;
  /** The document of a term that has one, and the position of a term that has one and no extras, else -1. */
  onlyDoc = 0;
  onlyPosition = -1;
  positionsStart = 0;
  docsStart = 0;
  skipStart = 0;

  copyFrom(other: TermState): void {
    const source = other as TermEntry;
    this.ord = source.ord;
    this.docFreq = source.docFreq;
    this.totalTermFreq = source.totalTermFreq;
    this.onlyDoc = source.onlyDoc;
    this.onlyPosition = source.onlyPosition;
    this.positionsStart = source.positionsStart;
    this.docsStart = source.docsStart;
    this.skipStart = source.skipStart;
  }

  override clone(): TermEntry {
    const copy = new TermEntry();
    copy.copyFrom(this);
    return copy;
  }
}
