import java.io.*;
import java.nio.ByteBuffer;
import java.nio.file.*;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.*;

/** Prints the tokens of each text as `describeTokens` does. Files are UTF-16, unchecked, and U+FFFF ends a record. */
abstract class Tokens {
  abstract TokenStream open(String text) throws IOException;

  void run(String input, String output, boolean finalIncrement) throws IOException {
    String[] texts = ByteBuffer.wrap(Files.readAllBytes(Paths.get(input))).asCharBuffer().toString().split("\uffff", -1);
    try (OutputStream out = new BufferedOutputStream(new FileOutputStream(output), 1 << 16)) {
      for (String text : texts) {
        String record = describe(open(text), finalIncrement) + '\uffff';
        ByteBuffer bytes = ByteBuffer.allocate(2 * record.length());
        bytes.asCharBuffer().put(record);
        out.write(bytes.array());
      }
    }
  }

  static String describe(TokenStream stream, boolean finalIncrement) throws IOException {
    CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
    OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
    PositionIncrementAttribute increment = stream.addAttribute(PositionIncrementAttribute.class);
    PositionLengthAttribute length = stream.addAttribute(PositionLengthAttribute.class);
    TypeAttribute type = stream.addAttribute(TypeAttribute.class);
    StringBuilder out = new StringBuilder();
    stream.reset();
    while (stream.incrementToken()) {
      out.append(term).append(' ').append(offsets.startOffset()).append('-').append(offsets.endOffset());
      out.append(" +").append(increment.getPositionIncrement()).append('/').append(length.getPositionLength());
      out.append(' ').append(type.type()).append(" | ");
    }
    stream.end();
    out.append("end ").append(offsets.endOffset());
    if (finalIncrement) out.append(" +").append(increment.getPositionIncrement());
    stream.close();
    return out.toString();
  }
}
