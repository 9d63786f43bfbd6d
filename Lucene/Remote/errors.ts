import { IOException, UnsupportedOperationException } from '../Util/Exceptions';

/** The cluster could not be reached, or refused a request. */
export class OpenSearchException extends IOException {
  /** The HTTP status, or 0 if there was no answer. */
  readonly status: number;
  /** OpenSearch's name for the error, such as `index_not_found_exception`. */
  readonly type: string | null;

  /** @internal */
  constructor(message: string, status: number, type: string | null = null) {
    super(message);
    this.status = status;
    this.type = type;
  }
}

/** A change that the cluster refused. */
export interface BulkFailure {
  /** The document's id in the cluster. */
  readonly id: string;
  /** Whether the document was to be added or deleted. */
  readonly operation: 'index' | 'delete';
  /** The HTTP status of this change. */
  readonly status: number;
  /** OpenSearch's explanation. */
  readonly reason: string;
  /** The JSON that was sent, so that nothing is lost. Null for a deletion. */
  readonly source: string | null;
}

/** The cluster refused some changes, and made the others. */
export class BulkException extends IOException {
  /** Every change that was refused since the last such error. */
  readonly failures: readonly BulkFailure[];

  /** @internal */
  constructor(failures: readonly BulkFailure[]) {
    const first = failures.slice(0, 3).map(({ id, reason }) => `document "${id}": ${reason}`);
    super(`the cluster refused ${failures.length} of the changes; ${first.join('; ')}`);
    this.failures = failures;
  }
}

/** Some shards did not answer a search, so its hits would be incomplete. */
export class ShardFailureException extends IOException {
  /** What went wrong, a line per cause. */
  readonly shardFailures: readonly string[];

  /** @internal */
  constructor(shardFailures: readonly string[]) {
    super(`the search is incomplete: ${shardFailures.join('; ')}. Pass allowPartialResults to accept that`);
    this.shardFailures = shardFailures;
  }
}

/** A query, filter, sort or field has no equal in OpenSearch. The message names it. */
export class UntranslatableException extends UnsupportedOperationException {
  /** @internal */
  constructor(what: string, why: string) {
    super(`${what} cannot be sent to OpenSearch: ${why}`);
  }
}
