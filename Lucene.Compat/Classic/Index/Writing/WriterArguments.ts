import { IndexCommit as CoreCommit } from '../../../../Lucene/Index/Commits/IndexCommit';
import { Directory as CoreDirectory } from '../../../../Lucene/Store/Directory';
import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import { Version } from '../../../Common/Version';
import type { Analyzer } from '../../Analysis/Analyzer';
import { asClassicDirectory, type Directory } from '../../../Common/Store/Directory';
import { FSDirectory } from '../../../Common/Store/FSDirectory';
import type { IndexCommit } from '../IndexCommit';
import type { IndexDeletionPolicy } from '../IndexDeletionPolicy';
import { IndexWriterConfig } from '../IndexWriterConfig';
import { MaxFieldLength } from './MaxFieldLength';

/** What the many constructors of `IndexWriter` come down to. */
export interface WriterArguments {
  readonly directory: Directory;
  readonly config: IndexWriterConfig;
  /** Null if the constructor is too old to have the parameter. */
  readonly maxFieldLength: MaxFieldLength | null;
  readonly autoCommit: boolean;
}

function directoryOf(where: unknown): Directory {
  if (typeof where === 'string') return FSDirectory.open(where);
  if (where instanceof CoreDirectory) return asClassicDirectory(where);
  throw new IllegalArgumentException(`expected a Directory or a path, got ${String(where)}`);
}

/** After the analyzer, no two parameters have the same type, so they are told apart by that. */
export function parseWriterArguments([where, ...rest]: readonly unknown[]): WriterArguments {
  if (rest[0] instanceof IndexWriterConfig) {
    return {
      config: rest[0].clone(),
      directory: directoryOf(where),
      maxFieldLength: MaxFieldLength.UNLIMITED,
      autoCommit: false,
    };
  }
  const autoCommit = typeof rest[0] === 'boolean' ? (rest.shift() as boolean) : undefined;
  const config = new IndexWriterConfig(Version.LUCENE_31, rest.shift() as Analyzer | null);
  let maxFieldLength: MaxFieldLength | null = null;
  for (const option of rest) {
    if (option == null) continue;
    if (typeof option === 'boolean')
      config.setOpenMode(option ? IndexWriterConfig.OpenMode.CREATE : IndexWriterConfig.OpenMode.APPEND);
    else if (option instanceof MaxFieldLength) maxFieldLength = option;
    else if (option instanceof CoreCommit)
      config.setOpenMode(IndexWriterConfig.OpenMode.APPEND).setIndexCommit(option as IndexCommit);
    else if (typeof option === 'object' && 'onCommit' in option)
      config.setIndexDeletionPolicy(option as IndexDeletionPolicy);
    else
      throw new IllegalArgumentException(
        `no IndexWriter constructor takes ${String(option)}; for a limit, pass new IndexWriter.MaxFieldLength(n)`,
      );
  }
  return { directory: directoryOf(where), config, maxFieldLength, autoCommit: autoCommit ?? maxFieldLength === null };
}
