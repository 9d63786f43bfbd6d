import { JavaEnum } from '../Util/JavaEnum';

/** Where the terms of an indexed field come from. */
export class InvertableType extends JavaEnum {
  /** `binaryValue()` is the only term. */
  static readonly BINARY: InvertableType = new InvertableType('BINARY');
  /** `tokenStream()` yields the terms. */
  static readonly TOKEN_STREAM: InvertableType = new InvertableType('TOKEN_STREAM');
}
