import type { BytesRef } from '../../Util/BytesRef';

/** Turns a payload into a number. Where one is asked for, a plain function will do as well. */
export interface PayloadDecoder {
  /** The score of a payload, which is null at positions that have none. */
  computePayloadFactor(payload: BytesRef | null): number;
}

export namespace PayloadDecoder {
  /** Reads the first byte as a signed number, despite its name. No payload counts as 1. */
  export const FLOAT_DECODER: PayloadDecoder = {
    computePayloadFactor: (payload) => (payload == null ? 1 : (payload.bytes[payload.offset] << 24) >> 24),
  };
}
