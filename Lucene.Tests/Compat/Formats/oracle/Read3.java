import java.io.File;
import java.util.*;
import org.apache.lucene.document.*;
import org.apache.lucene.index.*;
import org.apache.lucene.store.SimpleFSDirectory;
import org.apache.lucene.util.ReaderUtil;

/** Records what Lucene 3.6 reads from each folder. */
public final class Read3 {
  public static void main(String[] folders) throws Exception {
    for (String folder : folders) {
      IndexReader reader = IndexReader.open(new SimpleFSDirectory(new File(folder)));
      Digests digests = new Digests();
      FieldInfos infos = ReaderUtil.getMergedFieldInfos(reader);
      postings(reader, infos, digests);
      for (int doc = 0; doc < reader.maxDoc(); doc++) if (!reader.isDeleted(doc)) document(reader, doc, digests);
      for (String field : ReaderUtil.getIndexedFields(reader).stream().sorted(Digests.BY_BYTES).toList()) {
        for (IndexReader segment : reader.getSequentialSubReaders()) {
          if (!segment.hasNorms(field)) continue;
          digests.line("norms", Digests.hex(field) + " " + ((SegmentReader) segment).getSegmentName() + " " + Digests.hex(segment.norms(field)));
        }
      }
      digests.write(folder + ".expected.json", reader.maxDoc(), reader.numDocs(), reader.getIndexCommit().getUserData());
    }
  }

  static void postings(IndexReader reader, FieldInfos infos, Digests digests) throws Exception {
    List<Term> all = new ArrayList<>();
    for (TermEnum terms = reader.terms(); terms.next(); ) all.add(terms.term());
    all.sort(Comparator.comparing(Term::field, Digests.BY_BYTES).thenComparing(Term::text, Digests.BY_BYTES));
    for (Term term : all) {
      String head = Digests.hex(term.field()) + " " + Digests.hex(term.text());
      StringBuilder line = new StringBuilder(head + " " + reader.docFreq(term));
      boolean hasPositions = infos.fieldInfo(term.field()).indexOptions != FieldInfo.IndexOptions.DOCS_ONLY;
      for (TermPositions docs = reader.termPositions(term); docs.next(); ) {
        line.append(" " + docs.doc());
        for (int i = 0; hasPositions && i < docs.freq(); i++) {
          line.append((i == 0 ? ":" + docs.freq() + ":" : ",") + docs.nextPosition());
          if (docs.isPayloadAvailable()) digests.line("occurrences", head + " " + docs.doc() + " " + i + " -1 -1 " + Digests.hex(docs.getPayload(null, 0)));
        }
      }
      digests.line("postings", line);
    }
  }

  static void document(IndexReader reader, int doc, Digests digests) throws Exception {
    List<String> values = new ArrayList<>();
    for (Fieldable field : reader.document(doc).getFields()) {
      String value = field instanceof NumericField number ? Digests.number(number.getNumericValue())
          : field.isBinary() ? "b" + Digests.hex(field.getBinaryValue()) : "s" + Digests.hex(field.stringValue());
      values.add(Digests.hex(field.name()) + "=" + value);
    }
    digests.stored(doc, values);
    TermFreqVector[] vectors = reader.getTermFreqVectors(doc);
    List<String> lines = new ArrayList<>();
    for (TermFreqVector vector : vectors == null ? new TermFreqVector[0] : vectors) {
      for (int i = 0; i < vector.size(); i++) {
        List<String> positions = new ArrayList<>(), offsets = new ArrayList<>();
        if (vector instanceof TermPositionVector full) {
          for (int position : full.getTermPositions(i)) positions.add("" + position);
          for (TermVectorOffsetInfo offset : full.getOffsets(i)) offsets.add(offset.getStartOffset() + "-" + offset.getEndOffset());
        }
        lines.add(doc + " " + Digests.hex(vector.getField()) + " " + Digests.hex(vector.getTerms()[i]) + " "
            + vector.getTermFrequencies()[i] + " " + Digests.listed(positions) + " " + Digests.listed(offsets));
      }
    }
    lines.stream().sorted().forEach(line -> digests.line("termVectors", line));
  }
}
