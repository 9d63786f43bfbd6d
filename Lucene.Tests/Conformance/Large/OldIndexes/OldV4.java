import java.io.File;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.*;
import org.apache.lucene.index.*;
import org.apache.lucene.queryparser.classic.*;
import org.apache.lucene.search.*;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.*;

/** Lucene 4.10 writes and searches an index with term vectors, numeric fields and doc values. */
public final class OldV4 extends TimedLucene {
  private final Analyzer analyzer = new StandardAnalyzer();
  private final FieldType bodyType = new FieldType(TextField.TYPE_STORED);
  private IndexWriter writer;

  public static void main(String[] args) throws Exception {
    new OldV4().runTimed(args);
  }

  OldV4() {
    bodyType.setStoreTermVectors(true);
    bodyType.setStoreTermVectorPositions(true);
    bodyType.setStoreTermVectorOffsets(true);
  }

  Analyzer analyzer() {
    return analyzer;
  }

  void openWriter(String folder, int mergeFactor) throws Exception {
    LogDocMergePolicy policy = new LogDocMergePolicy();
    policy.setMergeFactor(mergeFactor);
    IndexWriterConfig config = new IndexWriterConfig(Version.LATEST, analyzer).setMaxBufferedDocs(8000).setMergePolicy(policy);
    writer = new IndexWriter(FSDirectory.open(new File(folder)), config);
  }

  void put(int id, String title, String body, boolean update) throws Exception {
    Document doc = new Document();
    Field titleField = new TextField("title", title, Field.Store.YES);
    if (id % 5 == 0) titleField.setBoost(2.5f);
    doc.add(new StringField("id", "" + id, Field.Store.YES));
    doc.add(titleField);
    doc.add(new Field("body", body, bodyType));
    doc.add(new IntField("length", body.length(), Field.Store.YES));
    doc.add(new DoubleField("ratio", body.length() / (1.0 + title.length()), Field.Store.NO));
    doc.add(new NumericDocValuesField("size", body.length()));
    doc.add(new SortedDocValuesField("headword", new BytesRef(title)));
    if (update) writer.updateDocument(new Term("id", "" + id), doc);
    else writer.addDocument(doc);
  }

  void delete(int id) throws Exception {
    writer.deleteDocuments(new Term("id", "" + id));
    if (id % 1300 == 0) writer.updateNumericDocValue(new Term("id", "" + (id + 1)), "size", 7);
  }

  void closeWriter() throws Exception {
    writer.close();
  }

  IndexSearcher openSearcher(String folder) throws Exception {
    return new IndexSearcher(DirectoryReader.open(FSDirectory.open(new File(folder))));
  }

  Query parse(String text) throws Exception {
    return new QueryParser("body", analyzer) {
      protected Query getRangeQuery(String field, String low, String high, boolean withLow, boolean withHigh) throws ParseException {
        if (field.equals("length")) return NumericRangeQuery.newIntRange(field, Integer.valueOf(low), Integer.valueOf(high), withLow, withHigh);
        if (field.equals("ratio")) return NumericRangeQuery.newDoubleRange(field, Double.valueOf(low), Double.valueOf(high), withLow, withHigh);
        return super.getRangeQuery(field, low, high, withLow, withHigh);
      }
    }.parse(text);
  }

  int count(IndexSearcher searcher, Query query) throws Exception {
    return searcher.search(query, 1).totalHits;
  }
}
