import java.net.URLDecoder;
import java.util.*;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.*;
import org.apache.lucene.facet.*;
import org.apache.lucene.facet.range.LongRange;
import org.apache.lucene.facet.range.LongRangeFacetCounts;
import org.apache.lucene.facet.sortedset.*;
import org.apache.lucene.index.*;
import org.apache.lucene.search.*;
import org.apache.lucene.search.highlight.*;
import org.apache.lucene.store.ByteBuffersDirectory;

/** Highlighting and facet counts, call for call as in searchPage.js. */
final class SearchPage {
  private static final int FACETED_DOCS = 200_000;

  private final Analyzer analyzer = new StandardAnalyzer();
  private final Map<String[], String> texts = new IdentityHashMap<>();
  private final LongRange[] tenths = new LongRange[10];
  private IndexSearcher faceted;
  private SortedSetDocValuesReaderState state;

  SearchPage() {
    for (int i = 0; i < 10; i++) tenths[i] = new LongRange(Integer.toString(i), i * 100_000, true, (i + 1) * 100_000, false);
  }

  Object[] highlight(String[] words) throws Exception {
    if (!texts.containsKey(words)) texts.put(words, URLDecoder.decode(words[0], "UTF-8"));
    Query query;
    if (words[1].equals("phrase")) query = new PhraseQuery("body", words[2], words[3]);
    else if (words[1].equals("prefix")) query = new PrefixQuery(new Term("body", words[2]));
    else {
      BooleanQuery.Builder any = new BooleanQuery.Builder();
      for (int i = 2; i < words.length; i++) any.add(new TermQuery(new Term("body", words[i])), BooleanClause.Occur.SHOULD);
      query = any.build();
    }
    Highlighter highlighter = new Highlighter(new SimpleHTMLFormatter(), new SimpleHTMLEncoder(), new QueryScorer(query, "body"));
    return highlighter.getBestFragments(analyzer, "body", texts.get(words), 3);
  }

  private void indexFacets() throws Exception {
    FacetsConfig config = new FacetsConfig();
    config.setMultiValued("tag", true);
    ByteBuffersDirectory directory = new ByteBuffersDirectory();
    try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig().setRAMBufferSizeMB(256).setMaxBufferedDocs(FACETED_DOCS / 4))) {
      for (int id = 0; id < FACETED_DOCS; id++) {
        Document doc = new Document();
        int number = Peer.numberOf(id);
        for (int key = 0; key < 20; key++) {
          if (Peer.numberOf(id + key) % (key * key + 1) == 0) doc.add(new StringField("key", Integer.toString(key), Field.Store.NO));
        }
        doc.add(new SortedSetDocValuesFacetField("month", "m" + number % 12));
        doc.add(new SortedSetDocValuesFacetField("author", "a" + number / 500));
        for (int tag = 0; tag < id % 3; tag++) doc.add(new SortedSetDocValuesFacetField("tag", "t" + (number + 7 * tag) % 300));
        writer.addDocument(config.build(doc));
      }
    }
    faceted = new IndexSearcher(DirectoryReader.open(directory));
    faceted.setQueryCache(null);
    state = new DefaultSortedSetDocValuesReaderState(faceted.getIndexReader(), config);
  }

  Object[] facets(String[] words) throws Exception {
    if (faceted == null) indexFacets();
    FacetsCollector hits = faceted.search(new TermQuery(new Term("key", words[0])), new FacetsCollectorManager());
    return new SortedSetDocValuesFacetCounts(state, hits).getAllDims(10).toArray();
  }

  Object[] ranges(IndexSearcher searcher, Query query) throws Exception {
    return new Object[] {new LongRangeFacetCounts("n", searcher.search(query, new FacetsCollectorManager()), tenths).getAllChildren("n")};
  }
}
