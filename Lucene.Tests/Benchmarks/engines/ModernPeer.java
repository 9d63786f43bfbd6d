import java.nio.*;
import java.nio.file.*;
import java.util.Arrays;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.*;
import org.apache.lucene.index.*;
import org.apache.lucene.queries.function.FunctionScoreQuery;
import org.apache.lucene.search.*;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.store.FSDirectory;

/** Lucene 9.12 or 10, call for call as in core.js. */
public final class ModernPeer extends Peer {
  private final SearchPage page = new SearchPage();
  private IndexWriter writer;
  private IndexSearcher searcher, vectorSearcher;
  private DirectoryReader liveReader;
  private float[][] vectors;
  private Field.Store bodyStore = Field.Store.NO;

  public static void main(String[] args) throws Exception {
    new ModernPeer().serve(args);
  }

  private static IndexWriter openWriter(String path) throws Exception {
    IndexWriterConfig config = new IndexWriterConfig(new StandardAnalyzer()).setRAMBufferSizeMB(64);
    return new IndexWriter(FSDirectory.open(Paths.get(path)), config.setMergeScheduler(new SerialMergeScheduler()));
  }

  private static IndexSearcher searcherOf(IndexReader reader) {
    IndexSearcher created = new IndexSearcher(reader);
    created.setQueryCache(null);
    return created;
  }

  private Document documentOf(String id, String title, String body, int number) {
    Document doc = new Document();
    doc.add(new StringField("id", id, Field.Store.YES));
    doc.add(new TextField("title", title, Field.Store.YES));
    doc.add(new TextField("body", body, bodyStore));
    doc.add(new IntPoint("n", number));
    doc.add(new NumericDocValuesField("n", number));
    return doc;
  }

  void startIndexing(boolean storeBody) throws Exception {
    bodyStore = storeBody ? Field.Store.YES : Field.Store.NO;
    writer = openWriter(folder);
  }

  void add(String id, String title, String body, int number) throws Exception {
    writer.addDocument(documentOf(id, title, body, number));
  }

  void finishIndexing() throws Exception {
    writer.close();
    writer = null;
  }

  private float[][] vectors() throws Exception {
    if (vectors == null) {
      FloatBuffer floats = ByteBuffer.wrap(Files.readAllBytes(Paths.get(vectorsFile))).order(ByteOrder.nativeOrder()).asFloatBuffer();
      vectors = new float[floats.remaining() / 128][128];
      for (float[] vector : vectors) floats.get(vector);
    }
    return vectors;
  }

  void indexVectors(int count) throws Exception {
    try (IndexWriter vectorWriter = openWriter(folder + "-vectors")) {
      for (int id = 0; id < count; id++) {
        Document doc = new Document();
        doc.add(new StringField("id", Integer.toString(id), Field.Store.YES));
        doc.add(new KnnFloatVectorField("v", vectors()[id], VectorSimilarityFunction.EUCLIDEAN));
        vectorWriter.addDocument(doc);
      }
    }
  }

  void forceMerge() throws Exception {
    try (IndexWriter merger = openWriter(folder)) {
      merger.forceMerge(1);
    }
  }

  int open() throws Exception {
    searcher = searcherOf(DirectoryReader.open(FSDirectory.open(Paths.get(folder))));
    return searcher.getIndexReader().leaves().size();
  }

  private static Query term(String word) {
    return new TermQuery(new Term("body", word));
  }

  private static Query combine(String[] words, int from, Occur occur) {
    BooleanQuery.Builder builder = new BooleanQuery.Builder();
    for (int i = from; i < words.length; i++) builder.add(term(words[i]), occur);
    return builder.build();
  }

  private static Query query(String task, String[] words) {
    switch (task) {
      case "term":
      case "sort":
      case "stored":
        return term(words[0]);
      case "and":
        return combine(words, 0, Occur.MUST);
      case "or":
        return combine(words, 0, Occur.SHOULD);
      case "phrase":
        return new PhraseQuery("body", words);
      case "sloppy":
        return new PhraseQuery(4, "body", words);
      case "prefix":
        return new PrefixQuery(new Term("body", words[0]));
      case "wildcard":
        return new WildcardQuery(new Term("body", words[0]));
      case "fuzzy":
        return new FuzzyQuery(new Term("body", words[0]));
      case "range":
        return IntPoint.newRangeQuery("n", Integer.parseInt(words[0]), Integer.parseInt(words[1]));
      case "filtered":
        int low = Integer.parseInt(words[1]), high = Integer.parseInt(words[2]);
        Query filter = new IndexOrDocValuesQuery(IntPoint.newRangeQuery("n", low, high), NumericDocValuesField.newSlowRangeQuery("n", low, high));
        return new BooleanQuery.Builder().add(term(words[0]), Occur.MUST).add(filter, Occur.FILTER).build();
      case "function":
        return FunctionScoreQuery.boostByValue(term(words[0]), DoubleValuesSource.fromIntField("n"));
      case "lookup":
        return new TermQuery(new Term("id", words[0]));
      default:
        throw new IllegalArgumentException(task);
    }
  }

  Object run(String task, String[] words) throws Exception {
    switch (task) {
      case "sort":
        return searcher.search(query(task, words), 10, new Sort(new SortField("n", SortField.Type.INT)));
      case "count":
        return searcher.count(combine(words, 1, words[0].equals("AND") ? Occur.MUST : Occur.SHOULD));
      case "stored":
        TopDocs top = searcher.search(query(task, words), 10);
        StoredFields stored = searcher.storedFields();
        for (ScoreDoc hit : top.scoreDocs) sink = stored.document(hit.doc).get("title");
        return top;
      case "highlight":
        return page.highlight(words);
      case "facets":
        return page.facets(words);
      case "ranges":
        return page.ranges(searcher, combine(words, 0, Occur.SHOULD));
      case "lookup":
        return searcher.search(query(task, words), 1);
      case "knn":
        if (vectorSearcher == null) vectorSearcher = searcherOf(DirectoryReader.open(FSDirectory.open(Paths.get(folder + "-vectors"))));
        return vectorSearcher.search(new KnnFloatVectorQuery("v", vectors()[Integer.parseInt(words[0])], Integer.parseInt(words[1])), 10);
      case "update":
        return update(words[0], Arrays.copyOfRange(words, 1, words.length));
      default:
        return searcher.search(query(task, words), 10);
    }
  }

  private int update(String id, String[] words) throws Exception {
    if (writer == null) liveReader = DirectoryReader.open(writer = openWriter(folder));
    writer.updateDocument(new Term("id", id), documentOf(id, words[0], String.join(" ", words), numberOf(Integer.parseInt(id))));
    try (DirectoryReader previous = liveReader) {
      liveReader = DirectoryReader.openIfChanged(previous);
    }
    return searcherOf(liveReader).count(new TermQuery(new Term("id", id)));
  }

  String describe(String task, String[] words) throws Exception {
    Object result = run(task, words);
    if (result instanceof Object[]) return Integer.toString(Arrays.toString((Object[]) result).hashCode());
    if (!(result instanceof TopDocs)) return result.toString();
    boolean knn = task.equals("knn");
    StoredFields stored = (knn ? vectorSearcher : searcher).storedFields();
    StringBuilder line = new StringBuilder().append(knn ? 0 : searcher.count(query(task, words)));
    for (ScoreDoc hit : ((TopDocs) result).scoreDocs) line.append(describeHit(stored.document(hit.doc).get("id"), hit));
    return line.toString();
  }

  void close() throws Exception {
    if (liveReader != null) liveReader.close();
    if (writer != null) writer.rollback();
  }
}
