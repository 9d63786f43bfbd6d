import { JavaEnum } from '../Util/JavaEnum';

/** The type of the components of a vector field. */
export class VectorEncoding extends JavaEnum {
  /** Signed bytes. */
  static readonly BYTE: VectorEncoding = new VectorEncoding('BYTE', 1);
  /** 32-bit floats. */
  static readonly FLOAT32: VectorEncoding = new VectorEncoding('FLOAT32', 4);

  /** The number of bytes in one component. */
  readonly byteSize: number;

  private constructor(name: string, byteSize: number) {
    super(name);
    this.byteSize = byteSize;
  }
}
