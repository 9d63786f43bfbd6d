import { heap } from '../../Kernels/Heap';

const { u8 } = heap;

/** Reads variable-length numbers at a heap address. One instance serves a module, as no read outlasts a call. */
export class HeapReader {
  at = 0;

  /** Reads `ByteWriter.writeVInt`. */
  vInt(): number {
    let at = this.at;
    let byte = u8[at++];
    let value = byte & 0x7f;
    for (let shift = 7; byte >= 0x80; shift += 7) value |= ((byte = u8[at++]) & 0x7f) << shift;
    this.at = at;
    return value;
  }

  /** Reads `ByteWriter.writeVLong`. */
  vLong(): number {
    let at = this.at;
    let byte = u8[at++];
    let value = byte & 0x7f;
    for (let shift = 7; byte >= 0x80 && shift < 28; shift += 7) value |= ((byte = u8[at++]) & 0x7f) << shift;
    for (let scale = 0x10000000; byte >= 0x80; scale *= 128) value += ((byte = u8[at++]) & 0x7f) * scale;
    this.at = at;
    return value;
  }

  /** Reads `ByteWriter.writeZInt`. */
  zInt(): number {
    const value = this.vInt();
    return (value >>> 1) ^ -(value & 1);
  }
}
