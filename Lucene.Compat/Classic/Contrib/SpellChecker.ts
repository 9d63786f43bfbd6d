import type { FieldType } from '../../../Lucene/Documents/FieldType';
import { IndexWriterConfig } from '../../../Lucene/Index/IndexWriterConfig';
import type { Directory } from '../../../Lucene/Store/Directory';
import type { GramIndex } from '../../../Lucene/Suggest/GramIndex';
import { SpellChecker as CoreSpellChecker } from '../../../Lucene/Suggest/SpellChecker';
import { OldGramIndex } from '../../Common/Contrib/OldGramIndex';
import { IndexReader } from '../Index/IndexReader';
import { DefaultSimilarity } from '../Search/DefaultSimilarity';
import { IndexSearcher } from '../Search/IndexSearcher';
import { NormWriter } from '../Search/Lowering/NormWriter';
import { classicKit } from './classicKit';

/** In Lucene 3, the n-grams have norms. */
class GramIndexWithNorms extends OldGramIndex {
  protected override configure(gramType: FieldType): void {
    gramType.setOmitNorms(false);
  }

  protected override writerConfig(): IndexWriterConfig {
    return new IndexWriterConfig().setSimilarity(new NormWriter(new DefaultSimilarity()));
  }
}

/** Suggests spellings from an index of n-grams. Modern replacement: the core's class of this name. */
export class SpellChecker extends CoreSpellChecker {
  /** @internal */
  protected override openIndex(directory: Directory): GramIndex {
    return new GramIndexWithNorms(directory, classicKit, (reader) => new IndexSearcher(IndexReader.wrap(reader)));
  }
}
