// Loading the core's searcher gives its writer a similarity.
import '../../../Lucene/Search/IndexSearcher';
import { IndexNotFoundException, indexFormatOf } from '../../../Lucene/Index/Commits/findCommit';
import { DirectoryReader } from '../../../Lucene/Index/DirectoryReader';
import { IndexWriter } from '../../../Lucene/Index/IndexWriter';
import { IndexWriterConfig } from '../../../Lucene/Index/IndexWriterConfig';
import { FilterMergePolicy } from '../../../Lucene/Index/Merging/FilterMergePolicy';
import { NoMergePolicy } from '../../../Lucene/Index/Merging/NoMergePolicy';
import { commitFileName, newestGeneration, WRITE_LOCK_NAME } from '../../../Lucene/Index/Segments/FileNames';
import { leavesOf } from '../../../Lucene/Index/Writing/addIndexes';
import { LUCENE_4_SCHEMA } from '../../../Lucene/Index/Writing/SchemaPolicy';
import type { Directory } from '../../../Lucene/Store/Directory';
import { folderExists } from '../../../Lucene/Store/FileStatus';
import { FSDirectory } from '../../../Lucene/Store/FSDirectory';
import { LockObtainFailedException } from '../../../Lucene/Store/Lock';
import { StagedFolder } from '../../../Lucene/Store/StagedFolder';
import { closeQuietly } from '../../../Lucene/Util/Closeable';
import { IllegalArgumentException } from '../../../Lucene/Util/Exceptions';
import { compareStrings } from '../../../Lucene/Util/Objects';
import type { MigratedType, MigrationOptions, MigrationReport } from '../../Common/migrateIndex';
import { OldDirectoryReader } from '../OldDirectoryReader';
import type { OldSegmentReader } from '../OldSegmentReader';
import { ModernLeaf } from './ModernLeaf';
import { type Addition, describeAddition, planAdditions } from './planAdditions';
import { Verifier } from './Verifier';

/** A segment whose documents are all deleted still counts in scores and document numbers. */
class KeepEverySegment extends FilterMergePolicy {
  override keepFullyDeletedSegment(): boolean {
    return true;
  }
}

/** Copies and verifies one index. */
class Migration {
  private readonly additions: Map<string, Addition>;
  private readonly totalBytes: number;
  /** Each segment is read twice. */
  private bytesDone = 0;

  constructor(
    private readonly old: OldDirectoryReader,
    private readonly options: MigrationOptions,
  ) {
    const wanted = options.docValues ?? {};
    const entries = Symbol.iterator in wanted ? wanted : Object.entries(wanted);
    for (const segment of old.segments) segment.checkIntegrity();
    this.additions = planAdditions(old, new Map(entries as Iterable<[string, MigratedType]>));
    this.totalBytes = old.segments.reduce((sum, segment) => sum + 2 * segment.sizeInBytes(), 0);
  }

  /** Runs `work` on each segment that has documents, and reports progress by the bytes that it reads. */
  private forEachSegment(work: (leaf: ModernLeaf, segment: OldSegmentReader) => void): void {
    for (const context of this.old.leaves()) {
      const segment = context.reader() as OldSegmentReader;
      const end = this.bytesDone + segment.sizeInBytes();
      const advance = (bytes: number): void => {
        this.bytesDone = Math.min(end, this.bytesDone + bytes);
        this.options.onProgress?.(this.bytesDone / this.totalBytes);
      };
      segment.files.onRead = advance;
      if (segment.maxDoc() > 0) work(new ModernLeaf(context, this.additions), segment);
      segment.files.onRead = null;
      advance(Infinity);
    }
  }

  /** Commits only once the copy is verified. */
  into(target: Directory): MigrationReport {
    const config = new IndexWriterConfig(null)
      .setOpenMode(IndexWriterConfig.OpenMode.CREATE)
      .setMergePolicy(new KeepEverySegment(NoMergePolicy.INSTANCE));
    config.schemaPolicy = LUCENE_4_SCHEMA;
    const writer = new IndexWriter(target, config);
    const verifier = new Verifier();
    let copy: DirectoryReader | null = null;
    try {
      this.forEachSegment((leaf) => writer.addWholeSegments(leaf));
      const copies = leavesOf((copy = DirectoryReader.open(writer)));
      let next = 0;
      this.forEachSegment((leaf, segment) => verifier.verify(segment.getSegmentName(), leaf, copies[next++]));
      copy.close();
      writer.setLiveCommitData(this.old.commit.getUserData());
      writer.close();
    } catch (error) {
      closeQuietly(copy, { close: () => writer.rollback() });
      throw error;
    }
    return this.report(verifier);
  }

  private report({ tallies }: Verifier): MigrationReport {
    const { old } = this;
    const fields = Array.from(tallies.values(), (tally) => {
      const addition = this.additions.get(tally.name);
      return { ...tally, added: addition === undefined ? null : describeAddition(addition) };
    });
    return {
      format: old.formatName(),
      maxDoc: old.maxDoc(),
      numDocs: old.numDocs(),
      segments: old.segments.length,
      fields: fields.sort((a, b) => compareStrings(a.name, b.name)),
    };
  }
}

function intoFolder(migration: Migration, staged: StagedFolder): MigrationReport {
  const directory = FSDirectory.open(staged.path);
  try {
    const report = migration.into(directory);
    const commit = commitFileName(newestGeneration(directory.listAll()));
    directory.close();
    staged.publish(commit);
    return report;
  } catch (error) {
    // If the lock is taken, the folder is that of another migration.
    closeQuietly(directory, error instanceof LockObtainFailedException ? null : { close: () => staged.discard() });
    throw error;
  }
}

function checkSource(source: Directory): void {
  const format = indexFormatOf(source);
  if (format === 'lucene-ts') {
    throw new IllegalArgumentException(
      `${String(source)} is in the format of lucene-ts already, and needs no migration`,
    );
  }
  if (format === null) {
    throw new IndexNotFoundException(`${String(source)} holds no Lucene index: it has no file segments or segments_N`);
  }
}

/** Returns the folder to fill if the target is a path. */
function checkTarget(source: Directory, target: Directory | string): StagedFolder | null {
  if (typeof target !== 'string') {
    if (target.listAll().every((name) => name.startsWith(WRITE_LOCK_NAME))) return null;
    throw new IllegalArgumentException(`${String(target)} is not empty; choose another directory`);
  }
  const staged = new StagedFolder(target);
  if (source instanceof FSDirectory && staged.isWithin(source.getDirectory())) {
    throw new IllegalArgumentException(`${target} lies in the folder of the old index, which is never changed`);
  }
  return staged;
}

export function migrate(
  from: Directory | string,
  target: Directory | string,
  options: MigrationOptions,
): MigrationReport {
  if (typeof from === 'string' && !folderExists(from)) throw new IndexNotFoundException(`there is no folder ${from}`);
  const source = typeof from === 'string' ? FSDirectory.open(from) : from;
  let old: OldDirectoryReader | null = null;
  try {
    checkSource(source);
    const staged = checkTarget(source, target);
    const migration = new Migration((old = OldDirectoryReader.openNewest(source)), options);
    return staged === null ? migration.into(target as Directory) : intoFolder(migration, staged);
  } finally {
    closeQuietly(old, source === from ? null : source);
  }
}
