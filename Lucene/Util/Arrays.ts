/** The typed arrays that hold numbers. */
export type NumberArray = Uint8Array | Int8Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array;

/** What callers may pass for a Java `byte[]`. Values may be signed or unsigned. */
export type ByteArrayLike = Uint8Array | Int8Array | readonly number[];

/** Up to this length a loop is quicker than making a view for `set`. */
const SHORT_COPY = 48;

/** Returns `array` if it holds `minLength` elements, else a longer copy with room to spare. */
export function grow<T extends NumberArray>(array: T, minLength: number): T {
  if (array.length >= minLength) return array;
  const Type = array.constructor as new (length: number) => T;
  const grown = new Type(Math.max(minLength, array.length + (array.length >>> 1) + 8));
  grown.set(array);
  return grown;
}

/** A plain `Uint8Array` of the same bytes. Typed arrays are viewed, not copied. */
export function toBytes(bytes: ByteArrayLike): Uint8Array {
  if (bytes.constructor === Uint8Array) return bytes;
  return ArrayBuffer.isView(bytes)
    ? new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length)
    : Uint8Array.from(bytes);
}

/** Whether `value` can stand for a Java `byte[]`. */
export function isByteArrayLike(value: unknown): value is ByteArrayLike {
  return ArrayBuffer.isView(value) ? (value as Uint8Array).BYTES_PER_ELEMENT === 1 : Array.isArray(value);
}

/** Copies `length` bytes between different arrays. */
export function copyBytes(source: Uint8Array, from: number, target: Uint8Array, to: number, length: number): void {
  if (length > SHORT_COPY) target.set(source.subarray(from, from + length), to);
  else for (let i = 0; i < length; i++) target[to + i] = source[from + i];
}

/** Orders two byte ranges as unsigned bytes; a prefix comes first. */
export function compareBytes(
  a: Uint8Array,
  aStart: number,
  aLength: number,
  b: Uint8Array,
  bStart: number,
  bLength: number,
): number {
  const shared = aLength < bLength ? aLength : bLength;
  for (let i = 0; i < shared; i++) {
    const difference = a[aStart + i] - b[bStart + i];
    if (difference !== 0) return difference;
  }
  return aLength - bLength;
}

/** The values of a varargs parameter, which also takes one array or other collection. */
export function varargs<T>(args: readonly (T | Iterable<T>)[]): T[] {
  const [first] = args;
  const isCollection = Array.isArray(first) || first instanceof Set;
  return args.length === 1 && isCollection ? [...(first as Iterable<T>)] : (args as T[]);
}
