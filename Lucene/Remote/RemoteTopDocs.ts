import type { Document } from '../Documents/Document';
import { FieldDoc } from '../Search/Sorting/FieldDoc';
import type { SortField } from '../Search/Sorting/SortField';
import { TopFieldDocs } from '../Search/TopDocs';
import type { TotalHits } from '../Search/TotalHits';

/** Where a page of hits ended. It is plain data, so it can travel to a browser and back as JSON. */
export interface RemoteCursor {
  /** The hit's place in the order of its search. */
  readonly cursor: readonly (string | number | null)[];
}

/** A hit from a cluster. Its `doc` is a number that only the searcher that found it knows. */
export class RemoteScoreDoc extends FieldDoc implements RemoteCursor {
  /** The document's `_id`. */
  readonly id: string;
  /** The index that holds it, which matters under an alias. */
  readonly index: string;
  /** The hit's place in the order of its search. */
  readonly cursor: readonly (string | number | null)[];
  /** The stored fields, if the search asked for `withDocuments`. */
  document: Document | null = null;

  /** @internal */
  constructor(
    doc: number,
    score: number,
    fields: unknown[],
    index: string,
    id: string,
    cursor: RemoteCursor['cursor'],
  ) {
    super(doc, score, fields);
    this.index = index;
    this.id = id;
    this.cursor = cursor;
  }
}

/** The hits of a search in a cluster. */
export class RemoteTopDocs extends TopFieldDocs {
  /** The best hits, in order. */
  declare scoreDocs: RemoteScoreDoc[];
  /** Why hits may be missing. Empty unless the search had `allowPartialResults`. */
  readonly shardFailures: readonly string[];

  /** @internal */
  constructor(totalHits: TotalHits, hits: RemoteScoreDoc[], fields: SortField[], shardFailures: readonly string[]) {
    super(totalHits, hits, fields);
    this.shardFailures = shardFailures;
  }
}
