import { valuesEqual } from '../../../Lucene/Util/Objects';
import type { Spans } from './Spans';

/** Payloads as a query prints them. */
export function payloadsText(payloads: readonly Uint8Array[]): string {
  return payloads
    .map((payload) => `${Array.from(payload, (byte, i) => `b[${i}]=${(byte << 24) >> 24}`).join()};`)
    .join('');
}

/** Whether the current match has just these payloads. */
export function hasPayloadsInAnyOrder(spans: Spans, wanted: readonly Uint8Array[]): boolean {
  const found = spans.isPayloadAvailable() ? spans.getPayload() : null;
  return found?.length === wanted.length && found.every((payload) => wanted.some((one) => valuesEqual(one, payload)));
}
