import { PayloadAttribute as CorePayloadAttribute } from '../../../../Lucene/Analysis/Attributes/PayloadAttribute';
import { Payload } from '../Payload';

/** The payload of a token. Modern replacement: the core's `PayloadAttribute`, whose value this one shares. */
export class PayloadAttribute {
  /** @internal */
  static readonly viewOf = CorePayloadAttribute;

  readonly #shared: CorePayloadAttribute;
  #last: Payload | null = null;

  /** An attribute outside any stream. Within one, use `addAttribute`. */
  constructor(payload?: Payload | null);
  /** @internal */
  constructor(shared: CorePayloadAttribute);
  constructor(from?: Payload | CorePayloadAttribute | null) {
    this.#shared = from instanceof CorePayloadAttribute ? from : new CorePayloadAttribute();
    if (from instanceof Payload) this.setPayload(from);
  }

  /** The payload, or null. */
  getPayload(): Payload | null {
    const bytes = this.#shared.getPayload();
    if (bytes === null) return null;
    return this.#last?.bytesRef === bytes ? this.#last : (this.#last = Payload.over(bytes));
  }

  /** Sets the payload, or null for none. */
  setPayload(payload: Payload | null): void {
    this.#last = payload;
    this.#shared.setPayload(payload?.bytesRef ?? null);
  }

  /** Removes the payload. */
  clear(): void {
    this.setPayload(null);
  }

  /** Gives `target` a copy of the payload. */
  copyTo(target: Pick<PayloadAttribute, 'setPayload'>): void {
    target.setPayload(this.getPayload()?.clone() ?? null);
  }

  /** An attribute with a copy of the payload. */
  clone(): PayloadAttribute {
    return new PayloadAttribute(this.getPayload()?.clone());
  }

  /** Whether `other` holds the same bytes. */
  equals(other: unknown): boolean {
    return other instanceof PayloadAttribute && this.#shared.equals(other.#shared);
  }

  /** A hash of the bytes. */
  hashCode(): number {
    return this.#shared.hashCode();
  }
}
