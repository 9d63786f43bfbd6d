import java.util.*;

/** The documents of the fixtures. They are made to reach every layout that the formats have. */
final class Sample {
  /** The last five sort differently by UTF-16 unit and by code point. */
  private static final String[] ODD = {
    "z\u00fcrich", "nul\u0000", "\ud55c\uae00", "\ud834\udd1e", "\uff21", "x\ud83d\ude00y", "x\ufb01", "x\ufb01\ud83d\ude00"
  };

  final int id;
  final Random random;

  Sample(int id) {
    this.id = id;
    random = new Random(id * 7919L + 1);
    random.nextInt();
  }

  /** Words of very different frequencies; one is in exactly 128 documents, once each. */
  List<String> words(int most) {
    List<String> words = new ArrayList<>(Arrays.asList("all"));
    if (id < 128) words.add("block");
    for (int left = random.nextInt(most); left > 0; left--) {
      double skewed = Math.pow(random.nextDouble(), 4);
      words.add(random.nextInt(20) == 0 ? ODD[random.nextInt(ODD.length)] : "w" + (int) (skewed * (200 + id)));
    }
    return words;
  }

  String text(int most) {
    return String.join(" ", words(most));
  }

  byte[] bytes(int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    return bytes;
  }

  /** One document has more than two blocks of stored text. */
  String stored() {
    return id == 5 ? "a long story, told again. ".repeat(1400) : text(4);
  }

  /** Null, or bytes whose length changes now and then. */
  byte[] payload() {
    return random.nextInt(4) == 0 ? null : bytes(1 + id / 40 % 2 + (random.nextInt(9) == 0 ? 1 : 0));
  }
}
