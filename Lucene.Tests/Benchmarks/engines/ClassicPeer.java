import java.io.File;
import java.util.*;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.*;
import org.apache.lucene.index.*;
import org.apache.lucene.search.*;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.function.*;
import org.apache.lucene.store.*;
import org.apache.lucene.util.Version;

/** Lucene 3.6, call for call as in classic.js. It maps its files, which its docs advise on 64-bit systems. */
public final class ClassicPeer extends Peer {
  private IndexWriter writer;
  private IndexSearcher searcher;
  private IndexReader liveReader;
  private Field.Store bodyStore = Field.Store.NO;

  public static void main(String[] args) throws Exception {
    new ClassicPeer().serve(args);
  }

  private Directory directory() throws Exception {
    return new MMapDirectory(new File(folder));
  }

  private IndexWriter openWriter() throws Exception {
    IndexWriterConfig config = new IndexWriterConfig(Version.LUCENE_36, new StandardAnalyzer(Version.LUCENE_36, new HashSet<>()));
    return new IndexWriter(directory(), config.setRAMBufferSizeMB(64).setMergeScheduler(new SerialMergeScheduler()));
  }

  private Document documentOf(String id, String title, String body, int number) {
    Document doc = new Document();
    doc.add(new Field("id", id, Field.Store.YES, Field.Index.NOT_ANALYZED_NO_NORMS));
    doc.add(new Field("title", title, Field.Store.YES, Field.Index.ANALYZED));
    doc.add(new Field("body", body, bodyStore, Field.Index.ANALYZED));
    doc.add(new NumericField("n").setIntValue(number));
    return doc;
  }

  void startIndexing(boolean storeBody) throws Exception {
    bodyStore = storeBody ? Field.Store.YES : Field.Store.NO;
    writer = openWriter();
  }

  void add(String id, String title, String body, int number) throws Exception {
    writer.addDocument(documentOf(id, title, body, number));
  }

  void finishIndexing() throws Exception {
    writer.close();
    writer = null;
  }

  int open() throws Exception {
    searcher = new IndexSearcher(IndexReader.open(directory()));
    return searcher.getIndexReader().getSequentialSubReaders().length;
  }

  private static Query term(String word) {
    return new TermQuery(new Term("body", word));
  }

  private static Query combine(String[] words, int from, Occur occur) {
    BooleanQuery query = new BooleanQuery();
    for (int i = from; i < words.length; i++) query.add(term(words[i]), occur);
    return query;
  }

  private static Query phrase(String[] words, int slop) {
    PhraseQuery query = new PhraseQuery();
    for (String word : words) query.add(new Term("body", word));
    query.setSlop(slop);
    return query;
  }

  Object run(String task, String[] words) throws Exception {
    switch (task) {
      case "term":
        return searcher.search(term(words[0]), 10);
      case "and":
        return searcher.search(combine(words, 0, Occur.MUST), 10);
      case "or":
        return searcher.search(combine(words, 0, Occur.SHOULD), 10);
      case "phrase":
        return searcher.search(phrase(words, 0), 10);
      case "sloppy":
        return searcher.search(phrase(words, 4), 10);
      case "prefix":
        return searcher.search(new PrefixQuery(new Term("body", words[0])), 10);
      case "wildcard":
        return searcher.search(new WildcardQuery(new Term("body", words[0])), 10);
      case "fuzzy":
        return searcher.search(new FuzzyQuery(new Term("body", words[0]), 0.7f), 10);
      case "range":
        return searcher.search(NumericRangeQuery.newIntRange("n", Integer.valueOf(words[0]), Integer.valueOf(words[1]), true, true), 10);
      case "filtered":
        return searcher.search(term(words[0]), NumericRangeFilter.newIntRange("n", Integer.valueOf(words[1]), Integer.valueOf(words[2]), true, true), 10);
      case "sort":
        return searcher.search(term(words[0]), 10, new Sort(new SortField("n", SortField.INT)));
      case "count":
        TotalHitCountCollector collector = new TotalHitCountCollector();
        searcher.search(combine(words, 1, words[0].equals("AND") ? Occur.MUST : Occur.SHOULD), collector);
        return collector.getTotalHits();
      case "function":
        return searcher.search(new CustomScoreQuery(term(words[0]), new FieldScoreQuery("n", FieldScoreQuery.Type.INT)), 10);
      case "stored":
        TopDocs top = searcher.search(term(words[0]), 10);
        for (ScoreDoc hit : top.scoreDocs) sink = searcher.doc(hit.doc).get("title");
        return top;
      case "lookup":
        return searcher.search(new TermQuery(new Term("id", words[0])), 1);
      case "update":
        return update(words[0], Arrays.copyOfRange(words, 1, words.length));
      case "fieldcache":
        return loadFieldCache();
      default:
        throw new IllegalArgumentException(task);
    }
  }

  private int update(String id, String[] words) throws Exception {
    if (writer == null) liveReader = IndexReader.open(writer = openWriter(), true);
    writer.updateDocument(new Term("id", id), documentOf(id, words[0], String.join(" ", words), numberOf(Integer.parseInt(id))));
    try (IndexReader previous = liveReader) {
      liveReader = IndexReader.openIfChanged(previous);
    }
    return new IndexSearcher(liveReader).search(new TermQuery(new Term("id", id)), 1).totalHits;
  }

  private long loadFieldCache() throws Exception {
    long total = 0;
    try (IndexReader reader = IndexReader.open(directory())) {
      for (IndexReader segment : reader.getSequentialSubReaders()) {
        for (int number : FieldCache.DEFAULT.getInts(segment, "n")) total += number;
        total += FieldCache.DEFAULT.getStringIndex(segment, "id").lookup.length - 1;
      }
    }
    return total;
  }

  String describe(String task, String[] words) throws Exception {
    Object result = run(task, words);
    if (!(result instanceof TopDocs)) return result.toString();
    StringBuilder line = new StringBuilder().append(((TopDocs) result).totalHits);
    for (ScoreDoc hit : ((TopDocs) result).scoreDocs) line.append(describeHit(searcher.doc(hit.doc).get("id"), hit));
    return line.toString();
  }

  void close() throws Exception {
    if (liveReader != null) liveReader.close();
    if (writer != null) writer.rollback();
  }
}
