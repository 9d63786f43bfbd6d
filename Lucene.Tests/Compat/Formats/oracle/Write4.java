import java.io.*;
import java.util.*;
import org.apache.lucene.analysis.*;
import org.apache.lucene.analysis.tokenattributes.*;
import org.apache.lucene.document.*;
import org.apache.lucene.index.*;
import org.apache.lucene.index.FieldInfo.IndexOptions;
import org.apache.lucene.search.*;
import org.apache.lucene.search.similarities.*;
import org.apache.lucene.store.*;
import org.apache.lucene.util.*;

/** Lucene 4.0 to 4.10, with what each release has. Arguments: folder, first id, count, compound, minor version. */
public final class Write4 {
  static int minor, tagged;

  static final class Words extends TokenStream {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final OffsetAttribute offset = addAttribute(OffsetAttribute.class);
    private final PayloadAttribute payload = addAttribute(PayloadAttribute.class);
    private final Sample marks;
    private final Iterator<String> words;
    private int start;

    Words(List<String> words, Sample marks) {
      this.words = words.iterator();
      this.marks = marks;
    }

    public boolean incrementToken() {
      if (!words.hasNext()) return false;
      clearAttributes();
      term.append(words.next());
      offset.setOffset(start, start + term.length() + start % 3 / 2);
      start += term.length() + 2;
      byte[] bytes = marks == null ? null : marks.payload();
      if (bytes != null) payload.setPayload(new BytesRef(bytes));
      return true;
    }
  }

  /** Gives the field `tags` norms that no byte holds. */
  static final class WideNorms extends Similarity {
    static void install(IndexWriterConfig config) {
      config.setSimilarity(new WideNorms());
    }

    public long computeNorm(FieldInvertState state) {
      if (!state.getName().equals("tags")) return new DefaultSimilarity().computeNorm(state);
      return state.getLength() * 1000 + tagged++ * 7 - 1500;
    }

    public SimWeight computeWeight(float boost, CollectionStatistics collection, TermStatistics... terms) {
      throw new IllegalStateException("nothing is searched");
    }

    public SimScorer simScorer(SimWeight weight, AtomicReaderContext context) {
      throw new IllegalStateException("nothing is searched");
    }
  }

  /** `vectors` has the bits 1 for terms, 2 for positions, 4 for offsets and 8 for payloads. */
  static Field text(String name, Words words, IndexOptions options, int vectors) {
    FieldType type = new FieldType(TextField.TYPE_NOT_STORED);
    type.setIndexOptions(options);
    type.setStoreTermVectors(vectors > 0);
    type.setStoreTermVectorPositions((vectors & 2) > 0);
    type.setStoreTermVectorOffsets((vectors & 4) > 0);
    type.setStoreTermVectorPayloads((vectors & 8) > 0);
    return new Field(name, words, type);
  }

  /** The classes differ from release to release. */
  static void add(Document doc, String kind, String name, Object... values) throws Exception {
    for (java.lang.reflect.Constructor<?> constructor : Class.forName("org.apache.lucene.document." + kind + "DocValuesField").getConstructors()) {
      if (constructor.getParameterCount() != 1 + values.length) continue;
      doc.add((Field) (values.length == 1 ? constructor.newInstance(name, values[0]) : constructor.newInstance(name, values[0], values[1])));
    }
  }

  static void addColumns(Document doc, Sample sample) throws Exception {
    int id = sample.id;
    String number = minor < 2 ? "PackedLong" : "Numeric", sorted = minor < 2 ? "SortedBytes" : "Sorted";
    String binary = minor < 2 ? "StraightBytes" : "Binary";
    add(doc, number, "dvDelta", id * 31L + sample.random.nextInt(9) - 2000);
    add(doc, number, "dvWide", id == 1 ? Long.MIN_VALUE : id == 2 ? Long.MAX_VALUE : sample.random.nextLong());
    add(doc, number, "dvMultiple", 1000L * id - 77000);
    add(doc, number, "dvByte", (long) (byte) (id * 3));
    if (id % 5 > 0) add(doc, number, "dvTable", 1000003L * (id % 3) * (id % 3) + id % 2 - 1);
    if (id % 6 > 0) add(doc, binary, "dvBytes", new BytesRef(sample.bytes(id % 4)));
    add(doc, binary, "dvPair", new BytesRef(sample.bytes(2)));
    if (id % 7 > 0) add(doc, sorted, "dvSorted", new BytesRef(sample.text(2)));
    add(doc, sorted, "dvCode", new BytesRef("c" + (100 + id % 41)));
    if (minor < 2) {
      add(doc, "Byte", "dv8", (byte) id);
      add(doc, "Short", "dv16", (short) (id * -99));
      add(doc, "Int", "dv32", id * -99999);
      add(doc, "Long", "dv64", id * -9999999999L);
      add(doc, "Float", "dvFloat", id / -3f);
      add(doc, "Double", "dvDouble", id / -3.0);
      add(doc, "StraightBytes", "dvFixed", new BytesRef(sample.bytes(2)), true);
      add(doc, "DerefBytes", "dvFixedShared", new BytesRef("s" + id % 7), true);
      add(doc, "DerefBytes", "dvShared", new BytesRef("s".repeat(id % 3 * 70)), false);
      add(doc, "SortedBytes", "dvFixedSorted", new BytesRef("s" + id % 7), true);
      return;
    }
    for (int i = id % 11; i > 0; i--) {
      add(doc, "SortedSet", "dvSet", new BytesRef("t" + Integer.toString(id, 36) + "-" + i + (id == 9 ? "long".repeat(80) : "")));
    }
    if (id % 3 > 0) add(doc, "SortedSet", "dvSetOfOne", new BytesRef("o".repeat(id % 4)));
    if (minor < 9) return;
    for (int i = id % 4; i > 0; i--) add(doc, "SortedNumeric", "dvList", (long) sample.random.nextInt(500) - 9);
    if (id % 2 > 0) add(doc, "SortedNumeric", "dvListOfOne", (long) id);
  }

  static Document document(int id) throws Exception {
    Sample sample = new Sample(id);
    Document doc = new Document();
    doc.add(new StringField("id", "" + id, Field.Store.YES));
    doc.add(text("body", new Words(sample.words(12), null), IndexOptions.DOCS_AND_FREQS_AND_POSITIONS, id % 10 == 9 ? 0 : 7));
    doc.add(text("marked", new Words(sample.words(6), sample), IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS, id % 3 == 0 ? 15 : 0));
    doc.add(text("paid", new Words(sample.words(2), sample), IndexOptions.DOCS_AND_FREQS_AND_POSITIONS, id % 8 == 0 ? 11 : 0));
    doc.add(text("tags", new Words(sample.words(3), null), IndexOptions.DOCS_AND_FREQS, id % 4 > 0 ? 0 : id % 8 + 1));
    doc.add(new StoredField("note", sample.stored()));
    if (id % 9 == 0) doc.add(new StoredField("blob", sample.bytes(9)));
    if (id % 9 == 1) doc.add(new StoredField("float", id / -2f));
    if (id % 9 == 2) doc.add(new StoredField("long", -id * 9999999999999L));
    doc.add(new IntField("int", id - 100, Field.Store.YES));
    if (id % 3 == 0) doc.add(new DoubleField("double", id / 4.0 - 10, Field.Store.YES));
    addColumns(doc, sample);
    return doc;
  }

  public static void main(String[] args) throws Exception {
    int first = Integer.parseInt(args[1]), count = Integer.parseInt(args[2]);
    boolean compound = Boolean.parseBoolean(args[3]);
    minor = Integer.parseInt(args[4]);
    IndexWriterConfig config = new IndexWriterConfig(Version.LUCENE_CURRENT, new Analyzer() {
      protected TokenStreamComponents createComponents(String field, Reader reader) {
        throw new IllegalStateException("every text comes as tokens");
      }
    });
    config.setMaxBufferedDocs(count * 14 / 15).setRAMBufferSizeMB(IndexWriterConfig.DISABLE_AUTO_FLUSH);
    if (minor == 4 || minor == 9) WideNorms.install(config);
    LogDocMergePolicy policy = new LogDocMergePolicy();
    policy.setMergeFactor(100);
    config.setMergePolicy(policy);
    if (minor >= 4) config.setUseCompoundFile(compound);
    else LogMergePolicy.class.getMethod("setUseCompoundFile", boolean.class).invoke(policy, compound);
    policy.setNoCFSRatio(1);
    IndexWriter writer = new IndexWriter(new SimpleFSDirectory(new File(args[0]), NoLockFactory.getNoLockFactory()), config);
    for (int id = first; id < first + count; id++) writer.addDocument(document(id));
    writer.commit();
    // The fewer the deletions, the likelier the sparse form of their file.
    for (int id = 4; id < first + count; id += minor % 2 == 0 ? 13 : 1999) writer.deleteDocuments(new Term("id", "" + id));
    for (int round = 0; round < 3 && minor >= 6 && first == 0; round++) {
      IndexWriter.class.getMethod("updateNumericDocValue", Term.class, String.class, minor < 9 ? Long.class : long.class)
          .invoke(writer, new Term("body", "w" + (5 + round)), round == 0 ? "dvDelta" : "dvTable", 42L + round);
      if (minor >= 8) writer.updateBinaryDocValue(new Term("body", "w9"), "dvBytes", new BytesRef("round " + round));
      writer.commit();
    }
    if (minor >= 1) writer.setCommitData(Collections.singletonMap("written", "by Lucene 4"));
    writer.close();
  }
}
