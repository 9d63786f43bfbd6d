import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.security.MessageDigest;
import java.util.*;

/** Hashes what Lucene reads from an index, line for line as digests.ts does. */
final class Digests {
  static final Comparator<String> BY_BYTES = Comparator.comparing(Digests::hex);
  private final Map<String, MessageDigest> digests = new LinkedHashMap<>();

  Digests() throws Exception {
    for (String part : "postings occurrences storedFields termVectors vectorPayloads docValues norms".split(" ")) {
      digests.put(part, MessageDigest.getInstance("SHA-256"));
    }
  }

  static String hex(String text) {
    return hex(text.getBytes(StandardCharsets.UTF_8));
  }

  static String hex(byte[] bytes) {
    return HexFormat.of().formatHex(bytes);
  }

  static String number(Number value) {
    if (value instanceof Float) return "f" + HexFormat.of().toHexDigits(Float.floatToIntBits((Float) value));
    if (value instanceof Double) return "d" + HexFormat.of().toHexDigits(Double.doubleToLongBits((Double) value));
    return (value instanceof Long ? "l" : "i") + value;
  }

  static String listed(List<String> items) {
    return items.isEmpty() ? "-" : String.join(",", items);
  }

  void line(String part, Object line) {
    digests.get(part).update((line + "\n").getBytes(StandardCharsets.US_ASCII));
  }

  /** Each value is the hex of its name, `=` and its own form. */
  void stored(int doc, List<String> values) {
    values.sort(Comparator.comparing(value -> value.substring(0, value.indexOf('='))));
    values.add(0, "" + doc);
    line("storedFields", String.join(" ", values));
  }

  void write(String file, int maxDoc, int numDocs, Map<String, String> userData) throws Exception {
    StringJoiner hashes = new StringJoiner(",", "{", "}"), data = new StringJoiner(",", "{", "}");
    digests.forEach((part, digest) -> hashes.add("\"" + part + "\":\"" + hex(digest.digest()) + "\""));
    userData.forEach((key, value) -> data.add("\"" + key + "\":\"" + value + "\""));
    Files.writeString(Path.of(file), "{\"maxDoc\":" + maxDoc + ",\"numDocs\":" + numDocs + ",\"userData\":" + data + ",\"sha256\":" + hashes + "}\n");
  }
}
