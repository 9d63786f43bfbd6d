import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;

/** Files in which a NUL ends each record (see corpora.ts). */
final class Records {
  static List<String> read(String file) throws IOException {
    byte[] bytes = Files.readAllBytes(Paths.get(file));
    List<String> records = new ArrayList<>();
    for (int start = 0, end = 0; end < bytes.length; end++) {
      if (bytes[end] != 0) continue;
      records.add(new String(bytes, start, end - start, StandardCharsets.UTF_8));
      start = end + 1;
    }
    return records;
  }

  static void write(String file, List<String> records) throws IOException {
    Files.write(Paths.get(file), (String.join("\0", records) + "\0").getBytes(StandardCharsets.UTF_8));
  }
}
