import type { PagedOutput } from '../../Store/Paged/PagedOutput';
import type { BinaryDocValues } from '../Api/DocValues/BinaryDocValues';
import type { FieldInfo } from '../Api/FieldInfo';
import { BinaryColumnWriter } from './ColumnWriter';

/** Writes a whole binary column, for a file of updates. */
export function writeBinaryField(out: PagedOutput, info: FieldInfo, maxDoc: number, open: () => BinaryDocValues): void {
  const values = open();
  const writer = new BinaryColumnWriter(out);
  for (let doc = values.nextDoc(); doc < maxDoc; doc = values.nextDoc()) {
    const { bytes, offset, length } = values.binaryValue();
    writer.add(doc, bytes, offset, length);
  }
  writer.finish(info.name);
}
