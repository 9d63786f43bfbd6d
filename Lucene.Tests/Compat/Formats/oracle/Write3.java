import java.io.File;
import java.util.*;
import org.apache.lucene.analysis.*;
import org.apache.lucene.analysis.tokenattributes.*;
import org.apache.lucene.document.*;
import org.apache.lucene.index.*;
import org.apache.lucene.store.*;

/** Lucene 3.0 to 3.6. Arguments: folder, first id, count, compound. */
public final class Write3 {
  static final class Marked extends TokenStream {
    private final TermAttribute term = addAttribute(TermAttribute.class);
    private final PayloadAttribute payload = addAttribute(PayloadAttribute.class);
    private final Sample sample;
    private final Iterator<String> words;

    Marked(Sample sample) {
      this.sample = sample;
      words = sample.words(6).iterator();
    }

    public boolean incrementToken() {
      if (!words.hasNext()) return false;
      clearAttributes();
      term.setTermBuffer(words.next());
      byte[] bytes = sample.payload();
      if (bytes != null) payload.setPayload(new Payload(bytes));
      return true;
    }
  }

  public static void main(String[] args) throws Exception {
    int first = Integer.parseInt(args[1]), count = Integer.parseInt(args[2]);
    Directory directory = new SimpleFSDirectory(new File(args[0]));
    IndexWriter writer = new IndexWriter(directory, new WhitespaceAnalyzer(), IndexWriter.MaxFieldLength.UNLIMITED);
    writer.setUseCompoundFile(Boolean.parseBoolean(args[3]));
    writer.setMaxBufferedDocs(count * 14 / 15);
    for (int id = first; id < first + count; id++) {
      Sample sample = new Sample(id);
      Document doc = new Document();
      doc.add(new Field("id", "" + id, Field.Store.YES, Field.Index.NOT_ANALYZED_NO_NORMS));
      doc.add(new Field("body", sample.text(12), Field.Store.NO, Field.Index.ANALYZED, Field.TermVector.WITH_POSITIONS_OFFSETS));
      doc.add(new Field("note", sample.stored(), Field.Store.YES, Field.Index.NO));
      doc.add(new Field("marked", new Marked(sample)));
      Field tags = new Field("tags", sample.text(3), Field.Store.NO, Field.Index.ANALYZED, id % 4 == 0 ? Field.TermVector.YES : Field.TermVector.NO);
      tags.setOmitTermFreqAndPositions(true);
      doc.add(tags);
      doc.add(new Field("day", DateTools.timeToString(id % 30 * 86400000L, DateTools.Resolution.DAY), Field.Store.NO, Field.Index.NOT_ANALYZED));
      if (id % 9 == 0) doc.add(new Field("blob", sample.bytes(9), Field.Store.YES));
      doc.add(new NumericField("int", 6, Field.Store.YES, true).setIntValue(id - 100));
      if (id % 7 == 0) doc.add(new NumericField("int", 6, Field.Store.YES, true).setIntValue(id * 1000));
      if (id % 3 == 0) doc.add(new NumericField("double", 16, Field.Store.YES, true).setDoubleValue(id / 4.0 - 10));
      if (id % 8 == 0) doc.add(new NumericField("float", 32, Field.Store.NO, true).setFloatValue(id / -2f));
      writer.addDocument(doc);
    }
    writer.commit(Collections.singletonMap("written", "by Lucene 3"));
    writer.close();
    IndexReader reader = IndexReader.open(directory, false);
    // Few deletions among many documents give the sparse form of their file.
    for (int doc = 3; doc < count; doc += count > 10000 ? 1999 : 11) reader.deleteDocument(doc);
    reader.setNorm(2, "body", (byte) 140);
    reader.commit(Collections.singletonMap("written", "by Lucene 3"));
    reader.close();
  }
}
