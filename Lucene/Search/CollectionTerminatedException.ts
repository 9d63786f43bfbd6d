import { RuntimeException } from '../Util/Exceptions';

/** Thrown by a collector to leave the current segment. The searcher catches it and goes on to the next. */
export class CollectionTerminatedException extends RuntimeException {}

let shared: CollectionTerminatedException | undefined;

/** One instance for the built-in collectors: capturing a stack trace would cost more than a whole search. */
export function collectionTerminated(): CollectionTerminatedException {
  return (shared ??= new CollectionTerminatedException());
}

/** Lets every error pass but the request to leave a segment. */
export function rethrowUnlessTerminated(error: unknown): void {
  if (!(error instanceof CollectionTerminatedException)) throw error;
}
