import { JavaEnum } from '../../Util/JavaEnum';

/** Which documents a comparator may skip once the queue of hits is full. */
export class Pruning extends JavaEnum {
  /** None. */
  static readonly NONE: Pruning = new Pruning('NONE');
  /** Those that sort after the last hit; a later sort field settles ties. */
  static readonly GREATER_THAN: Pruning = new Pruning('GREATER_THAN');
  /** Those that sort after the last hit, or tie with it. */
  static readonly GREATER_THAN_OR_EQUAL_TO: Pruning = new Pruning('GREATER_THAN_OR_EQUAL_TO');
}
