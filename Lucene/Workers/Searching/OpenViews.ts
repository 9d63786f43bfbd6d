import { DirectoryReader } from '../../Index/DirectoryReader';
import type { Catalog } from '../Crossing/Catalog';
import { BorrowedDirectory, type FileTable, fileTable } from '../Files/BorrowedDirectory';
import type { SharedFile } from '../Files/SharedFiles';
import type { ViewTicket } from './View';

interface OpenView {
  readonly files: FileTable;
  readonly reader: DirectoryReader;
  readonly searcher: object;
}

/** A thread's readers of one index. They share the segments that they have in common, and what is cached for those. */
export class OpenViews {
  private readonly directory = new BorrowedDirectory(new Map());
  private readonly views = new Map<number, OpenView>();

  constructor(
    private readonly catalog: Catalog,
    private readonly similarity: unknown,
  ) {}

  /** The searcher of a view. It can be used until the next call. */
  enter({ id, files }: ViewTicket): object {
    if (!this.views.has(id)) {
      const table = (this.directory.files = fileTable(JSON.parse(files) as SharedFile[]));
      const reader = this.openReader();
      this.views.set(id, {
        files: table,
        reader,
        searcher: this.catalog.newSearcher(reader, this.similarity as never),
      });
    }
    return this.enterOpen(id) as object;
  }

  /** The same, if this thread has the view open. */
  enterOpen(id: number): object | undefined {
    const view = this.views.get(id);
    if (view !== undefined) this.directory.files = view.files;
    return view?.searcher;
  }

  /** Closes all other views, and tells whether any is left. */
  keepOnly(live: readonly number[]): boolean {
    for (const [id, { reader }] of this.views) if (!live.includes(id) && this.views.delete(id)) reader.decRef();
    return this.views.size > 0;
  }

  private openReader(): DirectoryReader {
    const previous = [...this.views.values()].at(-1)?.reader;
    try {
      const reopened = previous === undefined ? null : DirectoryReader.openIfChanged(previous);
      if (reopened !== null) return reopened;
    } catch {
      // The index may be in another format by now. If it is damaged, opening it says so.
    }
    return this.catalog.openIndex(this.directory);
  }
}
