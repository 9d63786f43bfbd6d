// The names of index files. None matches a pattern of Lucene's, so neither library ever deletes the other's files.

/** What a file beside a segment holds: deletions, updated doc values, or changed norms. */
export type SideFileKind = 'del' | 'dv' | 'norms';

export const WRITE_LOCK_NAME = 'write.lock';

const NUMBER = '(0|[1-9]\\d{0,14})';
const COMMIT = new RegExp(`^commit-${NUMBER}(\\.pending)?\\.lts$`);
const SEGMENT = new RegExp(`^seg-${NUMBER}(?:\\.(?:del|dv|norms)-${NUMBER})?\\.lts$`);
const LUCENE_COMMIT = /^segments(_[0-9a-z]+)?$/;

export function commitFileName(generation: number): string {
  return `commit-${generation}.lts`;
}

export function pendingCommitFileName(generation: number): string {
  return `commit-${generation}.pending.lts`;
}

export function segmentFileName(segment: number): string {
  return `seg-${segment}.lts`;
}

export function sideFileName(segment: number, kind: SideFileKind, generation: number): string {
  return `seg-${segment}.${kind}-${generation}.lts`;
}

/** The generation of a published commit, or -1 for any other file. */
export function commitGeneration(name: string): number {
  const match = COMMIT.exec(name);
  return match === null || match[2] !== undefined ? -1 : Number(match[1]);
}

/** The generation of the newest commit among `names`, or -1. */
export function newestGeneration(names: readonly string[]): number {
  return names.reduce((newest, name) => Math.max(newest, commitGeneration(name)), -1);
}

/** The least numbers that none of `names` uses or exceeds. */
export function firstUnusedNumbers(names: Iterable<string>): { commit: number; segment: number; side: number } {
  const unused = { commit: 1, segment: 0, side: 1 };
  for (const name of names) {
    const segment = SEGMENT.exec(name);
    unused.commit = Math.max(unused.commit, Number(COMMIT.exec(name)?.[1] ?? -1) + 1);
    unused.segment = Math.max(unused.segment, Number(segment?.[1] ?? -1) + 1);
    unused.side = Math.max(unused.side, Number(segment?.[2] ?? -1) + 1);
  }
  return unused;
}

/** Whether a writer made this file, and may therefore delete it. */
export function isIndexFile(name: string): boolean {
  return SEGMENT.test(name) || COMMIT.test(name);
}

/** Whether this is the commit file of an index in one of Lucene's own formats. */
export function isLuceneCommit(name: string): boolean {
  return LUCENE_COMMIT.test(name);
}
