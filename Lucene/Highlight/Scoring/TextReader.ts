import { FieldInfo } from '../../Codecs/Api/FieldInfo';
import { FieldInfos } from '../../Codecs/Api/FieldInfos';
import type { StoredFields } from '../../Codecs/Api/StoredFields';
import type { Terms } from '../../Codecs/Api/Terms';
import { TermVectors } from '../../Codecs/Api/TermVectors';
import { IndexOptions } from '../../Documents/IndexOptions';
import { LeafReader } from '../../Index/LeafReader';
import { UnsupportedOperationException } from '../../Util/Exceptions';

/** An index of one document that has the same terms in every field, so that any query can be run on a text. */
export class TextReader extends LeafReader {
  /** `fields` are those that it admits to having. */
  constructor(
    private readonly allTerms: Terms,
    private readonly fields: readonly string[],
  ) {
    super();
  }

  terms(): Terms {
    return this.allTerms;
  }

  getFieldInfos(): FieldInfos {
    return new FieldInfos(
      this.fields.map(
        (name, number) => new FieldInfo(name, number, false, true, true, IndexOptions.DOCS_AND_FREQS_AND_POSITIONS),
      ),
    );
  }

  maxDoc(): number {
    return 1;
  }

  numDocs(): number {
    return 1;
  }

  storedFields(): StoredFields {
    throw new UnsupportedOperationException('a text that is being highlighted has no stored fields');
  }

  termVectors(): TermVectors {
    return TermVectors.EMPTY;
  }

  getNumericDocValues(): null {
    return null;
  }

  getBinaryDocValues(): null {
    return null;
  }

  getSortedDocValues(): null {
    return null;
  }

  getSortedNumericDocValues(): null {
    return null;
  }

  getSortedSetDocValues(): null {
    return null;
  }

  getNormValues(): null {
    return null;
  }

  getPointValues(): null {
    return null;
  }

  getLiveDocs(): null {
    return null;
  }

  getCoreCacheHelper(): null {
    return null;
  }

  getReaderCacheHelper(): null {
    return null;
  }

  checkIntegrity(): void {}

  protected doClose(): void {}
}
