// Stored fields of Lucene 4.1 to 4.10. A chunk has each document's number of values and length, then all of them in LZ4.
import { StoredFields } from '../../../Lucene/Codecs/Api/StoredFields';
import { checkDoc } from '../../../Lucene/Codecs/StoredFields/StoredFieldsReader';
import { StoredFieldVisitor } from '../../../Lucene/Documents/StoredFieldVisitor';
import { ChunkIndex } from '../Files/ChunkIndex';
import type { FileSet } from '../Files/FileSet';
import { readHeader } from '../Files/headers';
import { Input } from '../Files/Input';
import { expandLz4 } from '../Files/lz4';
import type { OldFile } from '../Files/OldFile';
import { readPacked } from '../Files/packed';
import type { OldFields } from '../readFields';
import { BYTES, DOUBLE, FLOAT, INT, LONG, passValue, TEXT } from './storedValues';

const TYPES = [TEXT, BYTES, INT, FLOAT, LONG, DOUBLE];
/** Lucene 4.1 put up to a chunk's size of empty documents in one; later versions put 128. */
const MAX_CHUNK_DOCS = 1 << 14;

interface ExpandedChunk {
  readonly firstDoc: number;
  readonly valueCounts: Int32Array;
  readonly starts: Int32Array;
  readonly documents: OldFile;
}

function readPerDocument(input: Input, docCount: number): Int32Array {
  const bits = docCount === 1 ? 0 : input.readVInt();
  return bits === 0 ? new Int32Array(docCount).fill(input.readVInt()) : readPacked(input, docCount, bits);
}

export class ChunkedStoredFields extends StoredFields {
  private readonly data: OldFile;
  private readonly index: ChunkIndex;
  /** From 4.5, a chunk of at least twice this size is compressed in blocks of it. */
  private readonly blockSize: number;
  private last: ExpandedChunk | null = null;

  constructor(
    files: FileSet,
    private readonly maxDoc: number,
    private readonly fields: OldFields,
  ) {
    super();
    this.data = files.get('.fdt');
    const input = new Input(this.data);
    const hasBlocks = readHeader(input, 'Lucene41StoredFieldsData', 2) >= 1;
    this.blockSize = hasBlocks ? this.data.check('the chunk size', input.readVInt(), 1, Infinity) : Infinity;
    this.index = new ChunkIndex(files.get('.fdx'), this.data, maxDoc);
  }

  private expand(doc: number): ExpandedChunk {
    const { firstDoc, docCount, input, end } = this.index.chunkOf(doc);
    this.data.check('the number of documents in a chunk', docCount, 1, MAX_CHUNK_DOCS);
    const valueCounts = readPerDocument(input, docCount);
    const starts = readPerDocument(input, docCount);
    let length = 0;
    for (let i = 0; i < docCount; i++) {
      const size = this.data.check("a document's length", starts[i], 0, Infinity);
      starts[i] = length;
      length += size;
    }
    const bytes = expandLz4(input, end, length, length >= 2 * this.blockSize ? this.blockSize : length);
    return { firstDoc, valueCounts, starts, documents: this.data.expanded(bytes) };
  }

  visitDocument(docID: number, visitor: StoredFieldVisitor): void {
    checkDoc(docID, this.maxDoc);
    let chunk = this.last;
    if (chunk === null || docID < chunk.firstDoc || docID >= chunk.firstDoc + chunk.starts.length) {
      chunk = this.last = this.expand(docID);
    }
    const input = new Input(chunk.documents, chunk.starts[docID - chunk.firstDoc]);
    visitor.storedFlags = 0;
    for (let left = chunk.valueCounts[docID - chunk.firstDoc]; left > 0; left--) {
      const code = input.readVInt();
      const info = this.fields.numbered(code >>> 3, this.data);
      const type = TYPES[this.data.check("a stored value's type", code & 7, 0, TYPES.length - 1)];
      const status = visitor.needsField(info);
      if (status === StoredFieldVisitor.Status.STOP) return;
      if (status === StoredFieldVisitor.Status.YES) type.show(input, info, visitor);
      else passValue(input, type);
    }
  }
}
