import type { FieldInfo } from '../../../Lucene/Codecs/Api/FieldInfo';
import { Terms } from '../../../Lucene/Codecs/Api/Terms';

/** Terms whose postings hold what their field says. */
export abstract class FieldTerms extends Terms {
  constructor(readonly info: FieldInfo) {
    super();
  }

  hasFreqs(): boolean {
    return this.info.hasFreqs();
  }

  hasPositions(): boolean {
    return this.info.hasPositions();
  }

  hasOffsets(): boolean {
    return this.info.hasOffsets();
  }

  hasPayloads(): boolean {
    return this.info.hasPayloads();
  }
}
