import type { IndexReader } from '../../../Lucene/Index/IndexReader';
import { MultiReader } from '../../../Lucene/Index/MultiReader';
import { ModernLeaf } from './ModernLeaf';
import { planAdditions } from './planAdditions';

/** An old index with points and doc values for its numeric fields, computed on use. It need not be closed. */
export function modernView(old: IndexReader): IndexReader {
  const additions = planAdditions(old, new Map());
  return new MultiReader(old.leaves().map((leaf) => new ModernLeaf(leaf, additions)));
}
