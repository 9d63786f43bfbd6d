export type { ByteArrayLike } from '../../../Lucene/Util/Arrays';
export { Bits } from '../../../Lucene/Util/Bits';
export { BytesRef } from '../../../Lucene/Util/BytesRef';
export { Closeable } from '../../../Lucene/Util/Closeable';
export {
  AlreadyClosedException,
  ArrayIndexOutOfBoundsException,
  ClassCastException,
  EOFException,
  Exception,
  FileNotFoundException,
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
  IOException,
  NoSuchElementException,
  NullPointerException,
  NumberFormatException,
  RuntimeException,
  UnsupportedOperationException,
} from '../../../Lucene/Util/Exceptions';
export { SmallFloat } from '../../../Lucene/Util/SmallFloat';
export { Version } from '../../Common/Version';
export { BitSet } from './BitSet';
export { Collator } from './Collator';
export { DocIdBitSet } from './DocIdBitSet';
export { FixedBitSet } from './FixedBitSet';
export { Locale } from '../../../Lucene/Util/Locale';
export { NumericUtils } from './NumericUtils';
export { OpenBitSet, OpenBitSetDISI } from './OpenBitSet';
export { OpenBitSetIterator } from './OpenBitSetIterator';
export type { PrintStream } from '../../Common/PrintStream';
export { PriorityQueue } from './PriorityQueue';
export { ReaderUtil } from './ReaderUtil';
export { SortedVIntList } from './SortedVIntList';
export { ToStringUtils } from '../../Common/ToStringUtils';
export { type TwoPhaseCommit, TwoPhaseCommitTool } from '../../../Lucene/Index/TwoPhaseCommitTool';
export { AttributeImpl, AttributeSource } from '../Analysis';
