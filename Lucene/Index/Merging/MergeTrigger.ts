import { JavaEnum } from '../../Util/JavaEnum';

/** Why a writer is looking for merges. */
export class MergeTrigger extends JavaEnum {
  /** The buffer filled up and became a segment. */
  static readonly SEGMENT_FLUSH: MergeTrigger = new MergeTrigger('SEGMENT_FLUSH');
  /** A flush, a commit or a near-real-time reopen has happened. */
  static readonly FULL_FLUSH: MergeTrigger = new MergeTrigger('FULL_FLUSH');
  /** The program asked. */
  static readonly EXPLICIT: MergeTrigger = new MergeTrigger('EXPLICIT');
  /** Another merge has ended. */
  static readonly MERGE_FINISHED: MergeTrigger = new MergeTrigger('MERGE_FINISHED');
  /** The writer is closing. */
  static readonly CLOSING: MergeTrigger = new MergeTrigger('CLOSING');
  /** A commit is about to be written. */
  static readonly COMMIT: MergeTrigger = new MergeTrigger('COMMIT');
  /** A near-real-time reader is about to open. */
  static readonly GET_READER: MergeTrigger = new MergeTrigger('GET_READER');
  /** Other indexes were added. */
  static readonly ADD_INDEXES: MergeTrigger = new MergeTrigger('ADD_INDEXES');
}
