import { ByteWriter } from '../../Util/ByteWriter';
import type { FieldInfos } from '../Api/FieldInfos';
import type { MergeSource } from '../SegmentState';
import { GROUP_BYTES } from './RecordLayout';
import type { RecordReader } from './RecordReader';
import type { RecordWriter } from './RecordWriter';

/** Records name fields by number, so they can be copied only between segments that agree on the numbers. */
export function sameNumbers(source: FieldInfos, merged: FieldInfos): boolean {
  return [...source].every((info) => merged.fieldInfo(info.name)?.number === info.number);
}

/** Copies the records of the documents that a merge keeps. Large groups that lose none stay compressed. */
export function copyRecords(records: RecordReader, { docBase, docMap }: MergeSource, writer: RecordWriter): void {
  const buffer = new ByteWriter();
  records.groups.forEach((group, index) => {
    const docs = docMap?.subarray(group.firstDoc, records.groups[index + 1]?.firstDoc);
    if (group.rawBytes >= GROUP_BYTES / 8 && group.compression === writer.compression && !docs?.includes(-1)) {
      writer.copyGroup(records, group, docs === undefined ? docBase : docs[0] - group.firstDoc);
      return;
    }
    records.forEach(group, buffer, (doc, offset, length) => {
      const mapped = docMap === null ? docBase + doc : docMap[doc];
      if (mapped < 0) return;
      writer.data.writeBytes(buffer.bytes, offset, length);
      writer.finishRecord(mapped);
    });
  });
}
