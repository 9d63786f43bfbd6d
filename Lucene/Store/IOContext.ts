/** A hint about how a file will be used. The directories of lucene-ts treat all alike. */
export class IOContext {
  /** No particular use. */
  static readonly DEFAULT: IOContext = new IOContext();
  /** The file is read once, from start to end. */
  static readonly READONCE: IOContext = new IOContext(true);
  /** The file is kept open for searching. */
  static readonly READ: IOContext = new IOContext();

  /** Creates a hint. */
  constructor(
    /** Whether the file is read once, from start to end. */
    readonly readOnce: boolean = false,
  ) {}
}
