import java.util.*;
import org.apache.lucene.analysis.*;
import org.apache.lucene.document.*;
import org.apache.lucene.index.*;

/** Lucene 2.3: modified UTF-8, compressed values and shared stores. Arguments: folder, first id, count, compound. */
public final class Write2 {
  /** A first token with an increment of 0 is written at position -1. */
  static TokenStream early() {
    Iterator<String> words = Arrays.asList("a", "b", "a").iterator();
    return new TokenStream() {
      private int increment = 0;

      public Token next() {
        if (!words.hasNext()) return null;
        Token token = new Token(words.next(), increment, increment + 1);
        token.setPositionIncrement(increment++);
        return token;
      }
    };
  }

  public static void main(String[] args) throws Exception {
    int first = Integer.parseInt(args[1]), count = Integer.parseInt(args[2]);
    IndexWriter writer = new IndexWriter(org.apache.lucene.store.FSDirectory.getDirectory(args[0]), false, new WhitespaceAnalyzer());
    writer.setUseCompoundFile(Boolean.parseBoolean(args[3]));
    writer.setMaxBufferedDocs(count * 14 / 15);
    for (int id = first; id < first + count; id++) {
      Sample sample = new Sample(id);
      Document doc = new Document();
      doc.add(new Field("id", "" + id, Field.Store.YES, Field.Index.NO_NORMS));
      doc.add(new Field("body", sample.text(12), Field.Store.NO, Field.Index.TOKENIZED, Field.TermVector.WITH_POSITIONS_OFFSETS));
      doc.add(new Field("n\u00e4me\ud834\udd1e", sample.stored(), id % 5 == 0 ? Field.Store.COMPRESS : Field.Store.YES, Field.Index.NO));
      if (id % 9 == 0) doc.add(new Field("blob", sample.bytes(9), id % 2 == 0 ? Field.Store.COMPRESS : Field.Store.YES));
      Iterator<String> words = sample.words(6).iterator();
      doc.add(new Field("marked", new TokenStream() {
        public Token next() {
          if (!words.hasNext()) return null;
          Token token = new Token(words.next(), 0, 0);
          byte[] payload = sample.payload();
          if (payload != null) token.setPayload(new Payload(payload));
          return token;
        }
      }));
      if (id % 50 == 0) doc.add(new Field("early", early(), Field.TermVector.WITH_POSITIONS_OFFSETS));
      // More bytes than later versions allow in a term.
      if (id == 1000) doc.add(new Field("immense", "\u6771".repeat(16000), Field.Store.NO, Field.Index.NO_NORMS));
      writer.addDocument(doc);
    }
    writer.close();
    IndexReader reader = IndexReader.open(args[0]);
    for (int doc = 3; doc < count; doc += 11) reader.deleteDocument(doc);
    reader.setNorm(2, "body", (byte) 140);
    reader.close();
  }
}
