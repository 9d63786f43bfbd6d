import {
  CollationKeyAnalyzer as CoreCollationKeyAnalyzer,
  type KeyCollator,
} from '../../../Lucene/Analysis/Collation/CollationKeyAnalyzer';
import { encodeUtf8 } from '../../../Lucene/Util/Utf8';
import { bytesAsTerm } from '../../Common/Analysis/bytesAsTerm';
import { Version, type Versioned } from '../Util/Version';

/** Indexes a whole value as its collation key. Modern replacement: the core's class of this name. */
export class CollationKeyAnalyzer extends CoreCollationKeyAnalyzer {
  /** Without a version of 4.0 or later, the keys are encoded as text, as in Lucene 3. */
  constructor(...args: Versioned<[collator: KeyCollator]>) {
    const collator = args.at(-1) as KeyCollator;
    const asText: KeyCollator = {
      getCollationKey: (source) => ({
        toByteArray: () => encodeUtf8(bytesAsTerm(collator.getCollationKey(source).toByteArray())),
      }),
    };
    super(args[0] instanceof Version && args[0].onOrAfter(Version.LUCENE_40) ? collator : asText);
  }
}
