import { IndexOptions } from '../../Documents/IndexOptions';
import { grow } from '../../Util/Arrays';
import { ByteWriter } from '../../Util/ByteWriter';
import { BytesRef } from '../../Util/BytesRef';
import { NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import { OrderedQueue } from '../../Util/PriorityQueue';
import { PostingsEnum } from '../Api/PostingsEnum';
import type { TermsEnum } from '../Api/TermsEnum';
import { mergedNorms } from '../Norms/mergeNorms';
import type { MergeSource, MergeState } from '../SegmentState';
import { BlockPostings } from './BlockPostings';
import { FieldPostingsWriter } from './FieldPostingsWriter';
import { POSTINGS_SECTION } from './PostingsLayout';

/** One source's place in the terms of a field. */
class TermSource {
  term = new BytesRef();
  private postings: PostingsEnum | null = null;
  private positions: Int32Array = new Int32Array(16);

  constructor(
    readonly source: MergeSource,
    readonly order: number,
    private readonly terms: TermsEnum,
  ) {}

  next(): boolean {
    const term = this.terms.next();
    if (term !== null) this.term = term;
    return term !== null;
  }

  copyPostings(writer: FieldPostingsWriter): void {
    const { docBase, docMap } = this.source;
    const { features, positions } = writer;
    const flags = positions.hasExtras
      ? PostingsEnum.ALL
      : features.positions
        ? PostingsEnum.POSITIONS
        : features.freqs
          ? PostingsEnum.FREQS
          : PostingsEnum.NONE;
    const postings = (this.postings = this.terms.postings(this.postings, flags));
    const native =
      postings instanceof BlockPostings && postings.terms.features.positions && !positions.hasExtras ? postings : null;
    for (let doc = postings.nextDoc(); doc !== NO_MORE_DOCS; doc = postings.nextDoc()) {
      const mapped = docMap === null ? docBase + doc : docMap[doc];
      if (mapped < 0) continue;
      const freq = features.freqs ? postings.freq() : 1;
      const values = !features.positions
        ? this.positions
        : (native?.allPositions() ?? this.readPositions(postings, freq, writer));
      writer.addDoc(mapped, freq, values, 0);
    }
  }

  private readPositions(postings: PostingsEnum, freq: number, { positions }: FieldPostingsWriter): Int32Array {
    this.positions = grow(this.positions, freq);
    for (let i = 0; i < freq; i++) {
      this.positions[i] = postings.nextPosition();
      if (!positions.hasExtras) continue;
      const { bytes, offset, length } = postings.getPayload() ?? NO_PAYLOAD;
      positions.addExtras(postings.startOffset(), postings.endOffset(), bytes, offset, length);
    }
    return this.positions;
  }
}

const NO_PAYLOAD = new BytesRef();

function comesFirst(a: TermSource, b: TermSource): boolean {
  return (a.term.compareTo(b.term) || a.order - b.order) < 0;
}

function mergeField(field: string, sources: readonly MergeSource[], writer: FieldPostingsWriter): void {
  const queue = new OrderedQueue<TermSource>(sources.length, comesFirst);
  sources.forEach((source, order) => {
    const terms = source.reader.terms(field);
    const termSource = terms === null ? null : new TermSource(source, order, terms.iterator());
    if (termSource?.next()) queue.add(termSource);
  });
  const term = new BytesRef(64);
  for (let top = queue.top(); top !== null;) {
    term.bytes = grow(term.bytes, (term.length = top.term.length));
    for (let i = 0; i < term.length; i++) term.bytes[i] = top.term.bytes[top.term.offset + i];
    do {
      top.copyPostings(writer);
      if (top.next()) queue.updateTop();
      else queue.pop();
      top = queue.top();
    } while (top !== null && top.term.bytesEquals(term));
    writer.finishTerm(term.bytes, 0, term.length);
  }
}

/** Writes the terms and postings of all sources as those of one segment. */
export function mergePostings(state: MergeState): void {
  const meta = new ByteWriter();
  for (const info of state.fieldInfos) {
    if (info.getIndexOptions() === IndexOptions.NONE) continue;
    const writer = new FieldPostingsWriter(state.out, info, mergedNorms(state, info), state.maxDoc);
    mergeField(info.name, state.sources, writer);
    writer.finish(meta);
  }
  state.out.writeSection(POSTINGS_SECTION, meta);
}
