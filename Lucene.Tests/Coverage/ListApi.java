import java.io.PrintWriter;
import java.lang.reflect.*;
import java.util.*;
import java.util.zip.*;

/** Writes a line for each public class of some jars: its name, then those of the public members that it declares. */
public final class ListApi {
  public static void main(String[] args) throws Exception {
    try (PrintWriter out = new PrintWriter(args[0], "UTF-8")) {
      for (String path : Arrays.copyOfRange(args, 1, args.length)) {
        try (ZipFile jar = new ZipFile(path)) {
          for (ZipEntry entry : Collections.list(jar.entries())) {
            String name = entry.getName();
            if (!name.startsWith("org/apache/lucene/") || !name.endsWith(".class")) continue;
            try {
              Class<?> type = Class.forName(name.replace(".class", "").replace('/', '.'), false, ListApi.class.getClassLoader());
              if (isPublic(type)) out.println(type.getName() + " " + String.join(" ", members(type)));
            } catch (NoClassDefFoundError missing) {
              System.err.println("Left out " + name + ", which needs " + missing.getMessage());
            }
          }
        }
      }
    }
  }

  private static boolean isPublic(Class<?> type) {
    return type == null || (Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass()));
  }

  private static Set<String> members(Class<?> type) {
    List<Member> members = new ArrayList<>(Arrays.asList(type.getDeclaredMethods()));
    members.addAll(Arrays.asList(type.getDeclaredFields()));
    Set<String> names = new TreeSet<>();
    for (Member member : members) {
      if (Modifier.isPublic(member.getModifiers()) && !member.isSynthetic()) names.add(member.getName());
    }
    return names;
  }
}
