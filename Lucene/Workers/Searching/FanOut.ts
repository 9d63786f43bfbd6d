import { availableParallelism } from 'node:os';
import { RecordedCommit } from '../../Index/Commits/IndexCommit';
import type { DirectoryReader } from '../../Index/DirectoryReader';
import { recordOf } from '../../Index/IndexSnapshot';
import { Border } from '../Crossing/Border';
import type { Catalog } from '../Crossing/Catalog';
import type { Packed } from '../Crossing/Packed';
import { awaitAny, Helper } from '../Helpers/Helper';
import type { PartsInput } from './searchParts';
import { View } from './View';

/** One of the indexes of a search. */
export interface Part<Result> {
  /** The commit that it shows, or null if only this thread can search it. */
  readonly reader: DirectoryReader | null;
  /** Plain data for the catalog's `searchPart`. */
  readonly details: unknown;
  searchHere(): Result;
}

/** Searches several indexes at once for a caller that blocks. The calling thread takes its share. */
export class FanOut {
  private readonly border: Border;
  private readonly helpers: (Helper | null)[] = [];
  private readonly views = new WeakMap<DirectoryReader, View | null>();
  private readonly live = new Set<number>();
  private readonly threads = availableParallelism();

  constructor(private readonly catalog: Catalog) {
    this.border = new Border(catalog);
  }

  /** `value` as it is now, or null if it cannot cross. */
  pack(value: unknown): Packed | null {
    const [succeeded, packed] = this.border.attempt(() => value);
    return succeeded ? packed : null;
  }

  search<Result>(request: readonly Packed[], parts: readonly Part<Result>[]): Result[] {
    const { catalog, threads } = this;
    // An index always goes to the same thread, which has its pages and its FieldCache.
    const shares = Array.from({ length: Math.min(threads, parts.length) - 1 }, (_, helper) =>
      parts.filter(
        (part, i) => i % threads === helper + 1 && part.reader !== null && this.viewOf(part.reader) !== null,
      ),
    );
    const jobs = shares.map((share, i) => {
      if (share.length === 0) return undefined;
      if (!this.helpers[i]?.isAlive) this.helpers[i] = Helper.create();
      const helper = this.helpers[i];
      // A search from within a search finds the helpers busy.
      if (!helper?.isFree()) return undefined;
      const sent = share.map(({ reader, details }) => {
        const view = (this.viewOf(reader as DirectoryReader) as View).ticket;
        return { index: String(reader?.directory()), view, details };
      });
      const input: PartsInput = {
        catalog: catalog.script,
        settings: catalog.settings(),
        live: [...this.live],
        request,
        parts: sent,
      };
      return helper.start<Packed[]>('searchParts', input);
    });
    const results = new Map<Part<Result>, Result>();
    try {
      const away = new Set(shares.filter((_, i) => jobs[i] !== undefined).flat());
      for (const part of parts) if (!away.has(part)) results.set(part, part.searchHere());
    } finally {
      for (const job of jobs) if (job !== undefined) awaitAny([job]);
    }
    jobs.forEach((job, i) =>
      job?.result?.forEach((packed, j) => results.set(shares[i][j], this.border.unpacker.unpack(packed) as Result)),
    );
    return parts.map((part) => results.get(part) ?? part.searchHere());
  }

  private viewOf(reader: DirectoryReader): View | null {
    if (!this.views.has(reader)) this.views.set(reader, this.openView(reader));
    return this.views.get(reader) as View | null;
  }

  /** The view lasts as long as the reader. */
  private openView(reader: DirectoryReader): View | null {
    try {
      const commit = reader.getIndexCommit();
      const notifier = reader.getReaderCacheHelper();
      if (commit instanceof RecordedCommit) recordOf(commit);
      const view = notifier == null ? null : View.open(commit, this.live);
      if (view !== null) notifier?.addClosedListener(() => (this.views.set(reader, null), view.release()));
      return view;
    } catch {
      // The reader is near-real-time, or a writer has deleted its commit.
      return null;
    }
  }
}
