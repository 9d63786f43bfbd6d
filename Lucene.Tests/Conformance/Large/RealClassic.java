import java.io.File;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.*;
import org.apache.lucene.index.*;
import org.apache.lucene.queryParser.QueryParser;
import org.apache.lucene.search.*;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.Version;

/** Lucene 3.6. The property `version` selects the analyzer's grammar. */
public final class RealClassic extends RealLucene {
  private final Analyzer analyzer = new StandardAnalyzer(Version.valueOf(System.getProperty("version", "LUCENE_36")));
  private IndexWriter writer;

  public static void main(String[] args) throws Exception {
    new RealClassic().run(args);
  }

  Analyzer analyzer() {
    return analyzer;
  }

  void openWriter(String folder, int mergeFactor) throws Exception {
    LogDocMergePolicy policy = new LogDocMergePolicy();
    policy.setMergeFactor(mergeFactor);
    IndexWriterConfig config = new IndexWriterConfig(Version.LUCENE_36, analyzer).setMaxBufferedDocs(8000).setMergePolicy(policy);
    writer = new IndexWriter(FSDirectory.open(new File(folder)), config);
  }

  void put(int id, String title, String body, boolean update) throws Exception {
    Document doc = new Document();
    Field titleField = new Field("title", title, Field.Store.YES, Field.Index.ANALYZED);
    if (id % 5 == 0) titleField.setBoost(2.5f);
    if (id % 7 == 0) doc.setBoost(1.3f);
    doc.add(new Field("id", "" + id, Field.Store.YES, Field.Index.NOT_ANALYZED));
    doc.add(titleField);
    doc.add(new Field("body", body, Field.Store.NO, Field.Index.ANALYZED));
    if (update) writer.updateDocument(new Term("id", "" + id), doc);
    else writer.addDocument(doc);
  }

  void delete(int id) throws Exception {
    writer.deleteDocuments(new Term("id", "" + id));
  }

  void closeWriter() throws Exception {
    writer.close();
  }

  IndexSearcher openSearcher(String folder) throws Exception {
    return new IndexSearcher(IndexReader.open(FSDirectory.open(new File(folder))));
  }

  Query parse(String text) throws Exception {
    return new QueryParser(Version.LUCENE_36, "body", analyzer).parse(text);
  }

  int count(IndexSearcher searcher, Query query) throws Exception {
    return searcher.search(query, 1).totalHits;
  }
}
