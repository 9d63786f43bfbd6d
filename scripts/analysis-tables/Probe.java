import java.io.StringReader;
import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.apache.lucene.analysis.*;
import org.apache.lucene.analysis.standard.UAX29URLEmailTokenizer;
import org.apache.lucene.analysis.tokenattributes.*;
import org.apache.lucene.util.Version;

/** Prints what Lucene 3.6.2 does where no standard says: which characters it folds, and which domains it knows. */
class Probe {
  static final String LABEL = "abcdefghijklmnopqrstuvwxyz0123456789-";

  public static void main(String[] args) throws Exception {
    if (args[0].equals("domains")) new Domains(Version.valueOf(args[1]), args[2]).search("");
    else for (int c = 0x80; c < 0x10000; c++) printFolding((char) c, args[0].equals("ascii"));
  }

  static void printFolding(char c, boolean ascii) throws Exception {
    TokenStream stream = new KeywordTokenizer(new StringReader("" + c));
    stream = ascii ? new ASCIIFoldingFilter(stream) : new ISOLatin1AccentFilter(stream);
    stream.incrementToken();
    String folded = stream.getAttribute(CharTermAttribute.class).toString();
    if (!folded.equals("" + c)) System.out.println((int) c + " " + folded);
  }

  /** Extends a name for as long as the scanner's state tells it from a meaningless one. */
  static class Domains {
    final Version version;
    final char[] classes;
    final int[] rows, moves;
    final Set<Integer> meaningless = new HashSet<>();

    Domains(Version version, String scanner) throws Exception {
      this.version = version;
      classes = (char[]) constant(scanner, "ZZ_CMAP");
      rows = (int[]) constant(scanner, "ZZ_ROWMAP");
      moves = (int[]) constant(scanner, "ZZ_TRANS");
      Random random = new Random(1);
      for (int i = 0; i < 10000; i++) {
        String name = "qq";
        while (random.nextInt(4) > 0) name += LABEL.charAt(random.nextInt(LABEL.length()));
        meaningless.add(stateAfter(name));
      }
    }

    static Object constant(String scanner, String name) throws Exception {
      Field field = Class.forName("org.apache.lucene.analysis.standard." + scanner).getDeclaredField(name);
      field.setAccessible(true);
      return field.get(null);
    }

    int stateAfter(String name) {
      int state = 0;
      for (char c : ("q-q." + name).toCharArray()) if (state >= 0) state = moves[rows[state] + classes[c]];
      return state;
    }

    void search(String name) throws Exception {
      if (name.length() > 32 || (!name.isEmpty() && meaningless.contains(stateAfter(name)))) return;
      TokenStream stream = new UAX29URLEmailTokenizer(version, new StringReader("q-q." + name));
      stream.incrementToken();
      if (stream.getAttribute(CharTermAttribute.class).length() == 4 + name.length()) System.out.println(name);
      for (char c : LABEL.toCharArray()) if (!name.isEmpty() || Character.isLetter(c)) search(name + c);
    }
  }
}
