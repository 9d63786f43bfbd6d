import { withNewestCommit } from '../../Index/Commits/findCommit';
import { RecordedCommit } from '../../Index/Commits/IndexCommit';
import { DirectoryReader } from '../../Index/DirectoryReader';
import { IndexSearcher } from '../../Search/IndexSearcher';
import type { Similarity } from '../../Search/Similarities/Similarity';
import type { Catalog } from './Catalog';
import * as core from './coreNames';

export const coreCatalog: Catalog = {
  script: require.resolve('./coreCatalog'),
  modules: { core },
  newestCommit: (directory) => withNewestCommit(directory, (record) => new RecordedCommit(directory, record)),
  openIndex: (directory) => DirectoryReader.open(directory),
  newSearcher(reader, similarity: Similarity) {
    const searcher = new IndexSearcher(reader);
    searcher.setSimilarity(similarity);
    return searcher;
  },
  defaultSimilarity: () => IndexSearcher.getDefaultSimilarity(),
  settings: () => IndexSearcher.getMaxClauseCount(),
  adoptSettings: (maxClauseCount: number) => IndexSearcher.setMaxClauseCount(maxClauseCount),
};
