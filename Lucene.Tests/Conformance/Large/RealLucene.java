import java.io.StringReader;
import java.util.*;
import org.apache.lucene.analysis.*;
import org.apache.lucene.analysis.tokenattributes.*;
import org.apache.lucene.search.*;

/** The large comparison on real Lucene, step for step as in ourSide.js. Subclasses supply one version's calls. */
abstract class RealLucene {
  abstract Analyzer analyzer();

  /** Opens a writer that flushes every 8,000 documents, and merges neighbours only, which keeps document numbers. */
  abstract void openWriter(String folder, int mergeFactor) throws Exception;

  abstract void put(int id, String title, String body, boolean update) throws Exception;

  abstract void delete(int id) throws Exception;

  abstract void closeWriter() throws Exception;

  abstract IndexSearcher openSearcher(String folder) throws Exception;

  abstract Query parse(String text) throws Exception;

  abstract int count(IndexSearcher searcher, Query query) throws Exception;

  void run(String[] args) throws Exception {
    List<String> input = Records.read(args[1]);
    if (args[0].equals("index")) index(input, args[2]);
    else Records.write(args[2], args[0].equals("tokens") ? tokens(input) : search(input, args[3]));
  }

  private void index(List<String> records, String folder) throws Exception {
    int count = records.size() / 2;
    openWriter(folder, 10);
    for (int id = 0; id < count; id++) put(id, records.get(2 * id), records.get(2 * id + 1), false);
    closeWriter();
    openWriter(folder, 1000);
    for (int id = 0; id < count; id += 13) delete(id);
    for (int id = 0; id < count; id += 101) put(id, records.get(2 * id), records.get(2 * (count - id) - 1), true);
    closeWriter();
  }

  private List<String> search(List<String> queries, String folder) throws Exception {
    IndexSearcher searcher = openSearcher(folder);
    List<String> results = new ArrayList<>();
    for (String text : queries) {
      try {
        Query query = parse(text);
        StringBuilder line = new StringBuilder(query + "\t" + count(searcher, query));
        for (ScoreDoc hit : searcher.search(query, 10).scoreDocs) {
          line.append("\t" + searcher.doc(hit.doc).get("id") + " " + (double) hit.score);
        }
        results.add(line.toString());
      } catch (Exception refused) {
        results.add(refused.getClass().getSimpleName());
      }
    }
    return results;
  }

  private List<String> tokens(List<String> texts) throws Exception {
    List<String> results = new ArrayList<>();
    for (String text : texts) {
      TokenStream stream = analyzer().tokenStream("body", new StringReader(text));
      CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
      OffsetAttribute offset = stream.addAttribute(OffsetAttribute.class);
      PositionIncrementAttribute increment = stream.addAttribute(PositionIncrementAttribute.class);
      TypeAttribute type = stream.addAttribute(TypeAttribute.class);
      StringBuilder lines = new StringBuilder();
      stream.reset();
      while (stream.incrementToken()) {
        lines.append(term + " " + offset.startOffset() + "-" + offset.endOffset() + " +" + increment.getPositionIncrement() + " " + type.type() + "\n");
      }
      stream.end();
      results.add(lines.append("end " + offset.endOffset()).toString());
      stream.close();
    }
    return results;
  }
}
