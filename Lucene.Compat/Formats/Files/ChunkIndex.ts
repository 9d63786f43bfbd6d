// From Lucene 4.1, stored fields and term vectors lie in compressed chunks of documents. Their index gives each
// chunk's first document and position as deviations from a straight line, for up to 1024 chunks at a time.
import { afterHeader, FOOTER_LENGTH, hasFooter } from './headers';
import { Input } from './Input';
import type { OldFile } from './OldFile';
import { type Numbers, PackedArray, readPackedVersion, unzigzag } from './packed';

const MAX_RUN = 1024;

/** A chunk, with an input that stands after its numbers of documents. */
export interface Chunk {
  readonly firstDoc: number;
  readonly docCount: number;
  readonly input: Input;
  readonly end: number;
}

interface Run {
  readonly count: number;
  readonly firstDocs: Numbers;
  readonly positions: Numbers;
}

function readLine(input: Input, count: number): Numbers {
  const [origin, slope] = [input.readVLong(), input.readVLong()];
  const deviations = new PackedArray(input, count, input.readVInt());
  return (index) => origin + slope * index + unzigzag(deviations.get(index));
}

/** The last index below `count` whose value is at most `wanted`. */
function floorIndex(count: number, values: Numbers, wanted: number): number {
  let low = 0;
  for (let high = count - 1; low < high;) {
    const middle = (low + high + 1) >>> 1;
    if (values(middle) <= wanted) low = middle;
    else high = middle - 1;
  }
  return low;
}

export class ChunkIndex {
  private readonly runs: Run[] = [];
  private readonly end: number;

  constructor(
    private readonly index: OldFile,
    private readonly data: OldFile,
    private readonly maxDoc: number,
  ) {
    const input = afterHeader(index, 'Lucene41StoredFieldsIndex', 2);
    readPackedVersion(input);
    for (let count; (count = index.check('a number of chunks', input.readVInt(), 0, MAX_RUN)) > 0;) {
      this.runs.push({ count, firstDocs: readLine(input, count), positions: readLine(input, count) });
    }
    this.end = data.length - (hasFooter(data) ? FOOTER_LENGTH : 0);
    if (maxDoc > 0) this.chunkOf(maxDoc - 1);
  }

  chunkOf(doc: number): Chunk {
    const { runs, data, maxDoc } = this;
    if (runs.length === 0) throw this.index.damage('it lists no documents');
    const number = floorIndex(runs.length, (i) => runs[i].firstDocs(0), doc);
    const { count, firstDocs, positions } = runs[number];
    const chunk = floorIndex(count, firstDocs, doc);
    const end = chunk + 1 < count ? positions(chunk + 1) : (runs[number + 1]?.positions(0) ?? this.end);
    const input = new Input(data, positions(chunk));
    const [firstDoc, docCount] = [input.readVInt(), input.readVInt()];
    const endDoc = chunk + 1 < count ? firstDocs(chunk + 1) : (runs[number + 1]?.firstDocs(0) ?? maxDoc);
    const agrees = firstDoc === firstDocs(chunk) && firstDoc + docCount === endDoc && end <= this.end;
    if (!agrees || doc < firstDoc || doc >= endDoc || endDoc > maxDoc || firstDoc < 0) {
      throw data.damage(`it disagrees with ${this.index.name} or the segment about document ${doc} of ${maxDoc}`);
    }
    return { firstDoc, docCount, input, end };
  }
}
