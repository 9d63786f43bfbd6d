/**
 * Walks the matches of a span query by document, start and end.
 * Modern replacement: the core's `Spans`, which moves by document and by position separately.
 */
export abstract class Spans {
  /** Moves to the next match, and tells whether there is one. */
  abstract next(): boolean;

  /** Moves to the first later match in a document at or after `target`, and tells whether there is one. */
  abstract skipTo(target: number): boolean;

  /** The document of the match. */
  abstract doc(): number;

  /** The first position of the match. */
  abstract start(): number;

  /** The position after the match. */
  abstract end(): number;

  /** The payloads of the match's terms. They can be read once for each match. */
  abstract getPayload(): Uint8Array[];

  /** Whether `getPayload` has anything to give. */
  abstract isPayloadAvailable(): boolean;
}

/** Whether `a` is on an earlier match than `b`. */
export function comesBefore(a: Spans, b: Spans): boolean {
  return (a.doc() - b.doc() || a.start() - b.start() || a.end() - b.end()) < 0;
}

/** The payloads of the match that `spans` is on; none if it has none. */
export function payloadsOf(spans: Spans): Uint8Array[] {
  return spans.isPayloadAvailable() ? spans.getPayload() : [];
}

/** What the spans of a near query need of it. */
export interface NearSettings {
  getSlop(): number;
  toString(field: string): string;
}
