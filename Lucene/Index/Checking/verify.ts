import { type DocIdSetIterator, NO_MORE_DOCS } from '../../Util/DocIdSetIterator';

/** Two structures of a segment contradict each other, although their checksums hold. */
export class Contradiction extends Error {}

export function verify(holds: boolean, problem: () => string): asserts holds {
  if (!holds) throw new Contradiction(problem());
}

export function verifyEqual(what: string, recorded: unknown, found: unknown): void {
  verify(recorded === found, () => `${what} is recorded as ${String(recorded)}, but is ${String(found)}`);
}

/** Walks all of `docs`, which must rise and stay below `maxDoc`, and counts them. */
export function walkDocs(docs: DocIdSetIterator, maxDoc: number, visit: (doc: number) => void): number {
  let count = 0;
  for (let doc = docs.nextDoc(), previous = -1; doc !== NO_MORE_DOCS; previous = doc, doc = docs.nextDoc(), count++) {
    if (doc <= previous || doc >= maxDoc) throw new Contradiction(`document ${doc} follows ${previous}, of ${maxDoc}`);
    visit(doc);
  }
  return count;
}
