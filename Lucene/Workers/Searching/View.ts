import { type IndexCommit, RecordedCommit } from '../../Index/Commits/IndexCommit';
import { SharedFiles } from '../Files/SharedFiles';

/** A view as it is sent. A thread parses `files`, the JSON of the `SharedFile`s, only if the number is new to it. */
export interface ViewTicket {
  readonly id: number;
  readonly files: string;
}

let views = 0;

/** What tells a commit from any other of its directory, even after the index was deleted and built again. */
export function identityOf(commit: IndexCommit): string {
  const { version, writerId } = commit instanceof RecordedCommit ? commit.record : { version: 0, writerId: 0 };
  return [version, writerId, ...commit.getFileNames()].join('/');
}

/** A commit whose files are held open, so that any thread can open it at any time, even one that starts much later. */
export class View {
  readonly ticket: ViewTicket;
  private references = 1;

  private constructor(
    readonly identity: string,
    private readonly files: SharedFiles,
    private readonly live: Set<number>,
  ) {
    this.ticket = { id: ++views, files: JSON.stringify(files.list()) };
    live.add(this.ticket.id);
  }

  /** Null if the files are not plain files on disk. The view's number is in `live` until its last release. */
  static open(commit: IndexCommit, live: Set<number>): View | null {
    const files = new SharedFiles(commit.getDirectory(), commit.getFileNames());
    if (files.bytesToCopy() === 0) return new View(identityOf(commit), files, live);
    files.close();
    return null;
  }

  retain(): this {
    this.references++;
    return this;
  }

  release(): void {
    if (--this.references > 0) return;
    this.live.delete(this.ticket.id);
    this.files.close();
  }
}
