import type { StoredFields } from '../../Lucene/Codecs/Api/StoredFields';
import { TermVectors } from '../../Lucene/Codecs/Api/TermVectors';
import type { FieldNorms } from '../../Lucene/Codecs/Norms/FieldNorms';
import { CorruptIndexException } from '../../Lucene/Util/Exceptions';
import type { FixedBitSet } from '../../Lucene/Util/FixedBitSet';
import type { Lazy } from './Columns/Catalog';
import type { Column } from './Columns/Column';
import { openDocValues } from './Columns/openDocValues';
import { openNorms } from './Columns/openNorms';
import { codecNamed } from './Commits/codecs';
import { ABSENT, CLASSIC_CODEC, generationSuffix, type SegmentEntry, UNNUMBERED } from './Commits/SegmentEntry';
import { CompoundFile, type FileSet, type OpenFiles } from './Files/FileSet';
import { requireFooter } from './Files/headers';
import { type OldFields, readClassicFields, readCodecFields } from './readFields';
import { readLiveDocs } from './readLiveDocs';
import type { SegmentSource } from './SegmentSource';
import { ChunkedStoredFields } from './Stored/ChunkedStoredFields';
import { PlainStoredFields } from './Stored/PlainStoredFields';
import { openClassicTerms, openCodecTerms, type SegmentTerms } from './Terms/openTerms';
import { TermListHeader } from './Terms/TermList';
import { ChunkedVectors } from './Vectors/ChunkedVectors';
import { PlainVectors } from './Vectors/PlainVectors';

/** All that a segment holds. */
export interface SegmentParts {
  readonly fields: OldFields;
  readonly stored: StoredFields;
  readonly vectors: TermVectors;
  readonly terms: SegmentTerms;
  readonly norms: ReadonlyMap<string, Lazy<FieldNorms>>;
  readonly docValues: ReadonlyMap<string, Lazy<Column>>;
  readonly liveDocs: FixedBitSet | null;
}

function storeOf({ entry: { sharedStore }, files }: SegmentSource, directory: OpenFiles): FileSet {
  if (sharedStore === null) return files;
  const loose = directory.of(sharedStore.segment);
  return sharedStore.isCompound ? new CompoundFile(loose, sharedStore.segment, '.cfx') : loose;
}

function openVectors({ entry, codec, fields }: SegmentSource, store: FileSet): TermVectors {
  // A field can be marked as having vectors by a document that then failed, and so leave no files.
  const hasFiles = entry.hasVectors ?? ['.tvx', '.tvd', '.tvf'].some((suffix) => store.has(suffix));
  if (!fields.infos.hasVectors() || !hasFiles) return TermVectors.EMPTY;
  return codec.compressesVectors
    ? new ChunkedVectors(store, entry.maxDoc, fields)
    : new PlainVectors(store, entry, fields);
}

function openLiveDocs({
  entry: { deletionsGeneration: generation, maxDoc },
  loose,
}: SegmentSource): FixedBitSet | null {
  const suffix = `${generationSuffix(generation)}.del`;
  const exists = generation === UNNUMBERED ? loose.has(suffix) : generation !== ABSENT;
  return exists ? readLiveDocs(loose.get(suffix), maxDoc) : null;
}

/** Opens every file of the segment, so that a missing one is noticed now, and a later deletion does no harm. */
export function openSegment(entry: SegmentEntry, directory: OpenFiles): SegmentParts {
  const { name, maxDoc, fieldsGeneration } = entry;
  if (maxDoc < 0) throw new CorruptIndexException(`segment ${name} is said to have ${maxDoc} documents`, 'segments');
  const codec = codecNamed(entry.codec, name);
  // What Lucene 4 lists for an older segment includes files that later changes have replaced.
  for (const file of entry.codec === CLASSIC_CODEC ? entry.files.slice(0, 1) : entry.files) {
    const opened = directory.open(file);
    if (entry.hasFooters) requireFooter(opened);
  }
  const loose = directory.of(name);
  const files = entry.isCompound ? new CompoundFile(loose, name, '.cfs') : loose;
  const header = entry.codec === CLASSIC_CODEC ? new TermListHeader(files.get('.tis')) : null;
  const fieldsFile = fieldsGeneration > 0 ? loose.get(`${generationSuffix(fieldsGeneration)}.fnm`) : files.get('.fnm');
  const fields =
    header === null
      ? readCodecFields(fieldsFile, codec.fieldInfos)
      : readClassicFields(fieldsFile, header.isModifiedUtf8);
  const source = { entry, codec, fields, files, loose };
  const store = storeOf(source, directory);
  return {
    fields,
    // These come first: they confirm the number of documents, by which the other parts size their arrays.
    stored: codec.compressesStored
      ? new ChunkedStoredFields(store, maxDoc, fields)
      : new PlainStoredFields(store, entry, fields),
    vectors: openVectors(source, store),
    terms: header === null ? openCodecTerms(source) : openClassicTerms(source, header),
    norms: openNorms(source),
    docValues: openDocValues(source),
    liveDocs: openLiveDocs(source),
  };
}
