import type { FieldInfo } from '../../../Lucene/Codecs/Api/FieldInfo';
import type { Fields } from '../../../Lucene/Codecs/Api/Fields';
import { VectorFields } from '../../../Lucene/Codecs/TermVectors/TermVectorsReader';
import { VectorEncoder } from '../../../Lucene/Codecs/TermVectors/VectorEncoder';
import { VectorTerms } from '../../../Lucene/Codecs/TermVectors/VectorTerms';
import { ByteReader } from '../../../Lucene/Util/ByteReader';
import { ByteWriter } from '../../../Lucene/Util/ByteWriter';
import { compareStrings } from '../../../Lucene/Util/Objects';

/** Gathers a document's term vectors in the engine's own encoding, whose flags are also Lucene's. */
export class VectorBuilder extends VectorEncoder {
  private readonly record = new ByteWriter();
  private readonly found: [string, VectorTerms][] = [];

  endField(info: FieldInfo): void {
    const { record } = this;
    record.length = 0;
    this.finishField(0, record);
    if (record.length === 0) return;
    const input = new ByteReader(record.bytes, info.name, 1);
    this.found.push([info.name, new VectorTerms(input.readByte(), input.readVInt(), input.readSized().slice())]);
  }

  endDocument(): Fields | null {
    if (this.found.length === 0) return null;
    const fields = new VectorFields();
    for (const [name, terms] of this.found.splice(0).sort(([a], [b]) => compareStrings(a, b))) {
      fields.byName.set(name, terms);
    }
    return fields;
  }
}
