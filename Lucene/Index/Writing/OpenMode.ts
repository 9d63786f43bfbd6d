import { JavaEnum } from '../../Util/JavaEnum';

/** What a writer does about an index that is, or is not, in its directory. */
export class OpenMode extends JavaEnum {
  /** Starts an empty index, which replaces any old one at the first commit. */
  static readonly CREATE: OpenMode = new OpenMode('CREATE');
  /** Continues the index, and fails if there is none. */
  static readonly APPEND: OpenMode = new OpenMode('APPEND');
  /** Continues the index, or starts one. This is the default. */
  static readonly CREATE_OR_APPEND: OpenMode = new OpenMode('CREATE_OR_APPEND');
}
