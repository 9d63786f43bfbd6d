import java.nio.file.Paths;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.*;
import org.apache.lucene.index.*;
import org.apache.lucene.queryparser.classic.QueryParser;
import org.apache.lucene.search.*;
import org.apache.lucene.store.FSDirectory;

/** Lucene 9.12. */
public final class RealCore extends RealLucene {
  private final Analyzer analyzer = new StandardAnalyzer();
  private IndexWriter writer;

  public static void main(String[] args) throws Exception {
    new RealCore().run(args);
  }

  Analyzer analyzer() {
    return analyzer;
  }

  void openWriter(String folder, int mergeFactor) throws Exception {
    LogDocMergePolicy policy = new LogDocMergePolicy();
    policy.setMergeFactor(mergeFactor);
    IndexWriterConfig config = new IndexWriterConfig(analyzer).setMaxBufferedDocs(8000).setMergePolicy(policy);
    writer = new IndexWriter(FSDirectory.open(Paths.get(folder)), config);
  }

  void put(int id, String title, String body, boolean update) throws Exception {
    Document doc = new Document();
    doc.add(new StringField("id", "" + id, Field.Store.YES));
    doc.add(new TextField("title", title, Field.Store.YES));
    doc.add(new TextField("body", body, Field.Store.NO));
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
    return new IndexSearcher(DirectoryReader.open(FSDirectory.open(Paths.get(folder))));
  }

  Query parse(String text) throws Exception {
    return new QueryParser("body", analyzer).parse(text);
  }

  int count(IndexSearcher searcher, Query query) throws Exception {
    return searcher.count(query);
  }
}
