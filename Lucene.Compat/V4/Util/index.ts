export { CharsRef } from '../../../Lucene/Analysis/Synonyms/CharsRef';
export { type ByteArrayLike } from '../../../Lucene/Util/Arrays';
export { Automata } from '../../../Lucene/Util/Automaton/Automata';
export { Automaton } from '../../../Lucene/Util/Automaton/Automaton';
export { type AutomatonProvider } from '../../../Lucene/Util/Automaton/AutomatonProvider';
export { ByteRunAutomaton } from '../../../Lucene/Util/Automaton/ByteRunAutomaton';
export { CharacterRunAutomaton } from '../../../Lucene/Util/Automaton/CharacterRunAutomaton';
export { CompiledAutomaton } from '../../../Lucene/Util/Automaton/CompiledAutomaton';
export { LevenshteinAutomata } from '../../../Lucene/Util/Automaton/LevenshteinAutomata';
export { MinimizationOperations } from '../../../Lucene/Util/Automaton/MinimizationOperations';
export { Operations } from '../../../Lucene/Util/Automaton/Operations';
export { RegExp } from '../../../Lucene/Util/Automaton/RegExp';
export { TooComplexToDeterminizeException } from '../../../Lucene/Util/Automaton/TooComplexToDeterminizeException';
export { Bits } from '../../../Lucene/Util/Bits';
export { BytesRef } from '../../../Lucene/Util/BytesRef';
export { Closeable } from '../../../Lucene/Util/Closeable';
export { Counter } from '../../../Lucene/Util/Counter';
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
export { InfoStream, PrintStreamInfoStream, type TextOutput } from '../../../Lucene/Util/InfoStream';
export { SmallFloat } from '../../../Lucene/Util/SmallFloat';
export { type PrintStream } from '../../Common/PrintStream';
export { ToStringUtils } from '../../Common/ToStringUtils';
export { QueryBuilder } from '../QueryParsers/QueryBuilder';
export { FieldCacheSanityChecker } from '../Search/Cache/FieldCacheSanityChecker';
export { DocIdBits, FixedBitSet, OpenBitSet } from './BitSets';
export { BytesRefBuilder } from '../../../Lucene/Util/BytesRefBuilder';
export { NumericUtils } from './NumericUtils';
export { PriorityQueue } from './PriorityQueue';
export { Version, type Versioned } from './Version';
