import {
  type DirectoryReader,
  DocValuesType,
  type FieldInfo,
  FieldInfos,
  IndexOptions,
  type SegmentReader,
} from '../../Lucene/index';
import { FORMAT_VERSION } from '../../Lucene/Store/Paged/PageLayout';
import type { OldSegmentReader } from '../../Lucene.Compat/Formats/OldSegmentReader';
import { fieldsOf, isOld, modernView, withReader } from '../openIndex';
import { plural, type Terminal } from '../Output/Terminal';
import type { CommandDefinition } from '../run';
import { Schema } from '../Schema/Schema';

interface Info {
  format: string;
  generation: number;
  documents: number;
  deleted: number;
  bytes: number;
  analyzer: string | undefined;
  userData: Record<string, string>;
  segments: { name: string; documents: number; deleted: number; bytes: number }[];
  fields: { name: string; type: string | undefined; flags: string[] }[];
}

export const define: CommandDefinition = (command, terminal) => {
  command
    .argument('<index>', "the index's folder")
    .option('--json', 'print it as JSON')
    .addHelpText('after', '\nExample:\n  lucene-ts info idx')
    .action((folder: string, options: { json?: boolean }) =>
      withReader(folder, (reader) => (options.json ? terminal.json(gather(reader)) : print(gather(reader), terminal))),
    );
};

function gather(reader: DirectoryReader): Info {
  const commit = reader.getIndexCommit();
  const schema = new Schema(commit.getUserData());
  const typed = FieldInfos.getMergedFieldInfos(modernView(reader));
  const segments = reader.leaves().map((leaf) => {
    const segment = leaf.reader() as SegmentReader | OldSegmentReader;
    const bytes = ('sizeInBytes' in segment ? segment : segment.getSegmentInfo()).sizeInBytes();
    return { name: segment.getSegmentName(), documents: segment.numDocs(), deleted: segment.numDeletedDocs(), bytes };
  });
  return {
    format: isOld(reader) ? reader.formatName() : `lucene-ts ${FORMAT_VERSION}`,
    generation: commit.getGeneration(),
    documents: reader.numDocs(),
    deleted: reader.numDeletedDocs(),
    bytes: commit.getFileNames().reduce((sum, file) => sum + reader.directory().fileLength(file), 0),
    analyzer: schema.analyzer,
    userData: Object.fromEntries(schema.otherUserData()),
    segments,
    fields: fieldsOf(reader).map((field) => ({
      name: field.name,
      type: schema.kindOf(typed.fieldInfo(field.name) ?? field),
      flags: flagsOf(field),
    })),
  };
}

function flagsOf(field: FieldInfo): string[] {
  const postings = ['terms', 'frequencies', 'positions', 'offsets'];
  const flags = postings.slice(0, field.getIndexOptions().ordinal() - IndexOptions.NONE.ordinal());
  if (field.hasNorms()) flags.push('norms');
  if (field.hasPayloads()) flags.push('payloads');
  if (field.hasVectors()) flags.push('term vectors');
  if (field.getDocValuesType() !== DocValuesType.NONE) flags.push(`doc values (${field.getDocValuesType()})`);
  if (field.getPointDimensionCount() > 0)
    flags.push(`points (${field.getPointDimensionCount()} x ${field.getPointNumBytes()} bytes)`);
  if (field.hasVectorValues()) {
    flags.push(
      `vectors (${field.getVectorDimension()} x ${field.getVectorEncoding()}, ${field.getVectorSimilarityFunction()})`,
    );
  }
  return flags;
}

function print(info: Info, terminal: Terminal): void {
  terminal.print(
    `Format ${info.format}, commit ${info.generation}${info.analyzer ? `, ${info.analyzer} analyzer` : ''}`,
    `${plural(info.documents, 'document')} and ${info.deleted} deleted, in ${plural(info.segments.length, 'segment')}, ${plural(info.bytes, 'byte')}`,
    ...Object.entries(info.userData).map(([key, value]) => `Commit data: ${key} = ${value}`),
    '',
  );
  terminal.table(['segment', 'documents', 'deleted', 'bytes'], info.segments.map(Object.values));
  terminal.print('');
  const fields = info.fields.map(({ name, type, flags }) => [name, type ?? '-', flags.join(', ') || 'stored only']);
  terminal.table(['field', 'type', 'has'], fields);
}
