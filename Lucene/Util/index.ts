export type { ByteArrayLike } from './Arrays';
export { Bits } from './Bits';
export { BitSetIterator } from './BitSetIterator';
export { BytesRef } from './BytesRef';
export { BytesRefBuilder } from './BytesRefBuilder';
export { Closeable } from './Closeable';
export {
  AlreadyClosedException,
  ArrayIndexOutOfBoundsException,
  ClassCastException,
  CorruptIndexException,
  EOFException,
  Exception,
  FileAlreadyExistsException,
  FileNotFoundException,
  IllegalArgumentException,
  IllegalStateException,
  IndexFormatTooNewException,
  IndexFormatTooOldException,
  IndexOutOfBoundsException,
  IOException,
  NoSuchElementException,
  NoSuchFileException,
  NullPointerException,
  NumberFormatException,
  RuntimeException,
  UnsupportedOperationException,
} from './Exceptions';
export { FixedBitSet } from './FixedBitSet';
export { JavaEnum } from './JavaEnum';
export type { Class, Equatable } from './Objects';
export { PriorityQueue } from './PriorityQueue';
export { SmallFloat } from './SmallFloat';
export { type ByteArray, NumericUtils } from './NumericUtils';
export { type VectorLike, VectorUtil } from './VectorUtil';
export { Counter } from './Counter';
export { InfoStream, PrintStreamInfoStream, type TextOutput } from './InfoStream';
export { IOUtils } from './IOUtils';
