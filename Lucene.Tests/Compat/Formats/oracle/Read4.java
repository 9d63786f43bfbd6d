import java.io.File;
import java.util.*;
import java.util.stream.IntStream;
import org.apache.lucene.index.*;
import org.apache.lucene.index.FieldInfo.IndexOptions;
import org.apache.lucene.store.SimpleFSDirectory;
import org.apache.lucene.util.*;

/** Records what Lucene 4.10 reads from each folder. */
public final class Read4 {
  public static void main(String[] folders) throws Exception {
    for (String folder : folders) {
      DirectoryReader reader = DirectoryReader.open(new SimpleFSDirectory(new File(folder)));
      Digests digests = new Digests();
      List<FieldInfo> infos = new ArrayList<>();
      MultiFields.getMergedFieldInfos(reader).forEach(infos::add);
      infos.sort(Comparator.comparing(info -> info.name, Digests.BY_BYTES));
      for (FieldInfo info : infos) {
        postings(reader, info, digests);
        for (AtomicReaderContext leaf : reader.leaves()) columns(leaf, info.name, digests);
      }
      Bits live = MultiFields.getLiveDocs(reader);
      for (int doc = 0; doc < reader.maxDoc(); doc++) if (live == null || live.get(doc)) document(reader, doc, infos, digests);
      digests.write(folder + ".expected.json", reader.maxDoc(), reader.numDocs(), reader.getIndexCommit().getUserData());
    }
  }

  static String hex(BytesRef bytes) {
    return bytes == null ? "" : Digests.hex(BytesRef.deepCopyOf(bytes).bytes);
  }

  static void postings(IndexReader reader, FieldInfo info, Digests digests) throws Exception {
    Terms field = MultiFields.getTerms(reader, info.name);
    Bits live = MultiFields.getLiveDocs(reader);
    for (TermsEnum terms = field == null ? TermsEnum.EMPTY : field.iterator(null); terms.next() != null; ) {
      String head = Digests.hex(info.name) + " " + hex(terms.term());
      StringBuilder line = new StringBuilder(head + " " + terms.docFreq());
      boolean hasPositions = info.getIndexOptions().compareTo(IndexOptions.DOCS_AND_FREQS) > 0;
      DocsEnum docs = hasPositions ? terms.docsAndPositions(live, null) : terms.docs(live, null);
      while (docs.nextDoc() != DocsEnum.NO_MORE_DOCS) {
        line.append(" " + docs.docID() + (info.getIndexOptions() == IndexOptions.DOCS_ONLY ? "" : ":" + docs.freq()));
        for (int i = 0; hasPositions && i < docs.freq(); i++) {
          DocsAndPositionsEnum at = (DocsAndPositionsEnum) docs;
          line.append((i == 0 ? ":" : ",") + at.nextPosition());
          String extras = at.startOffset() + " " + at.endOffset() + " " + hex(at.getPayload());
          if (!extras.equals("-1 -1 ")) digests.line("occurrences", head + " " + docs.docID() + " " + i + " " + extras);
        }
      }
      digests.line("postings", line);
    }
  }

  static void columns(AtomicReaderContext context, String field, Digests digests) throws Exception {
    SegmentReader leaf = (SegmentReader) context.reader();
    NumericDocValues norms = leaf.getNormValues(field);
    byte[] bytes = new byte[leaf.maxDoc()];
    for (int doc = 0; norms != null && doc < bytes.length; doc++) bytes[doc] = (byte) norms.get(doc);
    String listed = Digests.hex(bytes);
    if (norms != null && IntStream.range(0, bytes.length).anyMatch(doc -> norms.get(doc) != bytes[doc])) {
      listed = Digests.listed(IntStream.range(0, bytes.length).mapToObj(doc -> "" + norms.get(doc)).toList());
    }
    if (norms != null) digests.line("norms", Digests.hex(field) + " " + leaf.getSegmentName() + " " + listed);
    Bits present = leaf.getDocsWithField(field);
    for (int doc = 0; present != null && doc < leaf.maxDoc(); doc++) {
      if (!present.get(doc) || leaf.getLiveDocs() != null && !leaf.getLiveDocs().get(doc)) continue;
      List<String> values = new ArrayList<>();
      switch (leaf.getFieldInfos().fieldInfo(field).getDocValuesType()) {
        case BINARY -> values.add(hex(leaf.getBinaryDocValues(field).get(doc)));
        case NUMERIC, SORTED_NUMERIC -> {
          SortedNumericDocValues numbers = DocValues.getSortedNumeric(leaf, field);
          numbers.setDocument(doc);
          for (int i = 0; i < numbers.count(); i++) values.add("" + numbers.valueAt(i));
        }
        default -> {
          SortedSetDocValues set = DocValues.getSortedSet(leaf, field);
          set.setDocument(doc);
          for (long ord; (ord = set.nextOrd()) >= 0; ) values.add(hex(set.lookupOrd(ord)));
        }
      }
      digests.line("docValues", Digests.hex(field) + " " + (context.docBase + doc) + " " + String.join(",", values));
    }
  }

  static void document(IndexReader reader, int doc, List<FieldInfo> infos, Digests digests) throws Exception {
    List<String> values = new ArrayList<>();
    for (IndexableField field : reader.document(doc)) {
      String value = field.numericValue() != null ? Digests.number(field.numericValue())
          : field.binaryValue() != null ? "b" + hex(field.binaryValue()) : "s" + Digests.hex(field.stringValue());
      values.add(Digests.hex(field.name()) + "=" + value);
    }
    digests.stored(doc, values);
    Fields vectors = reader.getTermVectors(doc);
    for (FieldInfo info : infos) {
      Terms vector = vectors == null ? null : vectors.terms(info.name);
      for (TermsEnum terms = vector == null ? TermsEnum.EMPTY : vector.iterator(null); terms.next() != null; ) {
        String head = doc + " " + Digests.hex(info.name) + " " + hex(terms.term());
        List<String> positions = new ArrayList<>(), offsets = new ArrayList<>();
        DocsAndPositionsEnum at = terms.docsAndPositions(null, null);
        if (at != null) at.nextDoc();
        for (int i = 0; at != null && i < terms.totalTermFreq(); i++) {
          int position = at.nextPosition();
          if (position >= 0) positions.add("" + position);
          if (at.startOffset() >= 0) offsets.add(at.startOffset() + "-" + at.endOffset());
          if (!hex(at.getPayload()).isEmpty()) digests.line("vectorPayloads", head + " " + i + " " + hex(at.getPayload()));
        }
        digests.line("termVectors", head + " " + terms.totalTermFreq() + " " + Digests.listed(positions) + " " + Digests.listed(offsets));
      }
    }
  }
}
