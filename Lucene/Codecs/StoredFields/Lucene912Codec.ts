import { requireNonNull } from '../../Util/Exceptions';
import { JavaEnum } from '../../Util/JavaEnum';

/** Chooses how stored fields are compressed. It has Lucene's name, but the files are always in lucene-ts's own format. */
export class Lucene912Codec {
  /** How stored fields are compressed. */
  readonly mode: Lucene912Codec.Mode;

  /** A choice for `IndexWriterConfig.setCodec`. */
  constructor(mode: Lucene912Codec.Mode = Lucene912Codec.Mode.BEST_SPEED) {
    this.mode = requireNonNull(mode, 'mode must not be null');
  }

  /** The name of the codec. */
  getName(): string {
    return 'Lucene912';
  }

  /** The name of the codec. */
  toString(): string {
    return this.getName();
  }
}

/** The settings of the codec. */
export namespace Lucene912Codec {
  /** The trade between the speed and the size of stored fields. An index may mix both. */
  export class Mode extends JavaEnum {
    /** LZ4 in small chunks. */
    static readonly BEST_SPEED: Mode = new Mode('BEST_SPEED');
    /** zlib in large chunks. */
    static readonly BEST_COMPRESSION: Mode = new Mode('BEST_COMPRESSION');
  }
}
