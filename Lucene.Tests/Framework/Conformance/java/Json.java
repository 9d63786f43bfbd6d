import java.util.ArrayList;
import java.util.List;

/** The part of JSON that the bridge speaks: arrays, strings, numbers, booleans and null. */
final class Json {
  private final String text;
  private int at;

  private Json(String text) {
    this.text = text;
  }

  static List<?> parse(String text) {
    return (List<?>) new Json(text).value();
  }

  private Object value() {
    if (text.charAt(at) == '"') return string();
    if (text.charAt(at) == '[') {
      List<Object> items = new ArrayList<>();
      at++;
      while (text.charAt(at) != ']') {
        items.add(value());
        if (text.charAt(at) == ',') at++;
      }
      at++;
      return items;
    }
    int start = at;
    while (text.charAt(at) != ',' && text.charAt(at) != ']') at++;
    String word = text.substring(start, at);
    if (word.equals("null")) return null;
    if (word.equals("true") || word.equals("false")) return Boolean.valueOf(word);
    return Double.valueOf(word);
  }

  private String string() {
    StringBuilder out = new StringBuilder();
    for (at++; text.charAt(at) != '"'; at++) {
      char c = text.charAt(at);
      if (c != '\\') {
        out.append(c);
      } else if (text.charAt(++at) == 'u') {
        out.append((char) Integer.parseInt(text.substring(at + 1, at + 5), 16));
        at += 4;
      } else {
        out.append("\"\\/\b\f\n\r\t".charAt("\"\\/bfnrt".indexOf(text.charAt(at))));
      }
    }
    at++;
    return out.toString();
  }

  /** Writes ASCII only, so that lone surrogates survive. */
  static void write(Object value, StringBuilder out) {
    if (value instanceof List) {
      out.append('[');
      String separator = "";
      for (Object item : (List<?>) value) {
        write(item, out.append(separator));
        separator = ",";
      }
      out.append(']');
    } else if (value instanceof String) {
      out.append('"');
      for (char c : ((String) value).toCharArray()) {
        if (c >= ' ' && c < 127 && c != '"' && c != '\\') out.append(c);
        else out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      }
      out.append('"');
    } else {
      out.append(value);
    }
  }
}
