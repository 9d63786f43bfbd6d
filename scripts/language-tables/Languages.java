import java.text.Collator;
import java.util.*;

/** Prints lines of a name and its data: with "stop", Lucene's default stop words; else the JDK's collation weights. */
class Languages {
  public static void main(String[] args) throws Exception {
    java.io.PrintStream out = new java.io.PrintStream(System.out, true, "UTF-8");
    if (!args[0].equals("stop")) {
      for (String language : args) out.println(language + "\t" + weights(Collator.getInstance(new Locale(language))));
      return;
    }
    for (String name : "de.German fr.French es.Spanish it.Italian pt.Portuguese nl.Dutch ru.Russian sv.Swedish cjk.CJK".split(" ")) {
      Class<?> analyzer = Class.forName("org.apache.lucene.analysis." + name + "Analyzer");
      Set<String> words = new TreeSet<>();
      for (Object word : (Set<?>) analyzer.getMethod("getDefaultStopSet").invoke(null)) words.add(word instanceof char[] ? new String((char[]) word) : (String) word);
      out.println(name.split("\\.")[1] + "\t" + String.join(" ", words));
      if (name.equals("de.German") && args[1].equals("classic")) out.println("OldGerman\t" + String.join(" ", (String[]) analyzer.getField("GERMAN_STOP_WORDS").get(null)));
      if ((name.equals("fr.French") || name.equals("ru.Russian")) && args[1].equals("classic")) out.println("Old" + name.split("\\.")[1] + "\t" + oldStopWords(analyzer));
    }
  }

  static String oldStopWords(Class<?> analyzer) throws Exception {
    Class<?> version = Class.forName("org.apache.lucene.util.Version");
    Object old = analyzer.getConstructor(version).newInstance(version.getField("LUCENE_30").get(null));
    Set<String> words = new TreeSet<>();
    for (Object word : (Set<?>) analyzer.getMethod("getStopwordSet").invoke(old)) words.add(word instanceof char[] ? new String((char[]) word) : (String) word);
    return String.join(" ", words);
  }

  static String weights(Collator collator) {
    List<String> known = new ArrayList<>();
    for (char c = 0; c < 0xd800; c++) if (!levels(collator, "" + c)[0].equals("" + (char) 0x8000 + (char) (c + 1))) known.add("" + c);
    for (char c = 0xe000; c < 0xfffe; c++) if (!levels(collator, "" + c)[0].equals("" + (char) 0x8000 + (char) (c + 1))) known.add("" + c);
    List<String> texts = new ArrayList<>(known);
    for (String a : known) {
      for (String b : known) {
        if (b.charAt(0) > 0x4ff || a.charAt(0) > 0x4ff || b.charAt(0) > 'z' && b.charAt(0) < 0x300) continue;
        String[] first = levels(collator, a), second = levels(collator, b), both = levels(collator, a + b);
        if (!both[0].equals(first[0] + second[0]) || !both[2].equals(first[2] + second[2])) texts.add(a + b);
      }
    }
    StringJoiner entries = new StringJoiner(" ");
    for (String text : texts) {
      String[] levels = levels(collator, text);
      entries.add(numbers(text) + "," + numbers(levels[0]) + "," + numbers(levels[1]) + "," + numbers(levels[2]));
    }
    return entries.toString();
  }

  static String[] levels(Collator collator, String text) {
    return java.nio.ByteBuffer.wrap(collator.getCollationKey(text).toByteArray()).asCharBuffer().toString().split("\0", -1);
  }

  static String numbers(String units) {
    StringJoiner list = new StringJoiner(".");
    for (char unit : units.toCharArray()) list.add(Integer.toString(unit, 36));
    return list.toString();
  }
}
