import java.io.File;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.*;
import org.apache.lucene.index.*;
import org.apache.lucene.queryParser.*;
import org.apache.lucene.search.*;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.Version;

/** Lucene 3.6 writes and searches an index with term vectors and numeric fields. */
public final class OldClassic extends TimedLucene {
  private final Analyzer analyzer = new StandardAnalyzer(Version.LUCENE_36);
  private IndexWriter writer;

  public static void main(String[] args) throws Exception {
    new OldClassic().runTimed(args);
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
    doc.add(new Field("id", "" + id, Field.Store.YES, Field.Index.NOT_ANALYZED));
    doc.add(titleField);
    doc.add(new Field("body", body, Field.Store.YES, Field.Index.ANALYZED, Field.TermVector.WITH_POSITIONS_OFFSETS));
    doc.add(new NumericField("length", Field.Store.YES, true).setIntValue(body.length()));
    doc.add(new NumericField("ratio", 8, Field.Store.NO, true).setDoubleValue(body.length() / (1.0 + title.length())));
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
    return new QueryParser(Version.LUCENE_36, "body", analyzer) {
      protected Query getRangeQuery(String field, String low, String high, boolean ends) throws ParseException {
        if (field.equals("length")) return NumericRangeQuery.newIntRange(field, Integer.valueOf(low), Integer.valueOf(high), ends, ends);
        if (field.equals("ratio")) return NumericRangeQuery.newDoubleRange(field, 8, Double.valueOf(low), Double.valueOf(high), ends, ends);
        return super.getRangeQuery(field, low, high, ends);
      }
    }.parse(text);
  }

  int count(IndexSearcher searcher, Query query) throws Exception {
    return searcher.search(query, 1).totalHits;
  }
}
