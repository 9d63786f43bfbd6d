import type { Directory } from '../../../Lucene/Store/Directory';
import { DirectSpellChecker as CoreDirectSpellChecker } from '../../../Lucene/Suggest/DirectSpellChecker';
import type { GramIndex } from '../../../Lucene/Suggest/GramIndex';
import { SpellChecker as CoreSpellChecker } from '../../../Lucene/Suggest/SpellChecker';
import { OldGramIndex } from '../../Common/Contrib/OldGramIndex';
import { atomicReaderOf } from '../Index/AtomicReader';
import { MultiReader } from '../Index/DirectoryReader';
import { IndexSearcher } from '../Search/IndexSearcher';
import { v4Kit } from './v4Kit';

/** Suggests spellings from an index of n-grams. Modern replacement: the core's class of this name. */
export class SpellChecker extends CoreSpellChecker {
  /** @internal */
  protected override openIndex(directory: Directory): GramIndex {
    return new OldGramIndex(directory, v4Kit, (reader) => {
      const leaves = reader.leaves().map((leaf) => atomicReaderOf(leaf.reader()));
      return new IndexSearcher(new MultiReader(leaves, false));
    });
  }
}

/** Suggests spellings from the terms of a field. Modern replacement: the core's class of this name. */
export class DirectSpellChecker extends CoreDirectSpellChecker {
  /** @internal */
  protected override readonly takesUnlike = false;
}
