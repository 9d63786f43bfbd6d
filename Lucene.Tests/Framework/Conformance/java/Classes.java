import java.io.File;
import java.io.IOException;
import java.lang.reflect.*;
import java.util.*;
import java.util.zip.*;

/** Finds classes by their simple names, and lists the members that a program or a subclass may use. */
final class Classes {
  private static final String[] JDK_PACKAGES = {"java.lang.", "java.io.", "java.util.", "java.util.regex.", "java.text.", "java.nio.file."};
  private static final Map<Class<?>, Map<String, List<Method>>> methodsByClass = new HashMap<>();
  private static List<String> onClassPath;

  /** `name` is the end of a qualified name. Among several, Lucene's own class in the shortest package wins. */
  static Class<?> find(String name) throws IOException {
    List<String> candidates = new ArrayList<>();
    for (String each : onClassPath()) if (each.endsWith("." + name)) candidates.add(each);
    candidates.sort(Comparator.comparing((String each) -> !each.startsWith("org.apache.lucene.")).thenComparing(String::length));
    for (String prefix : JDK_PACKAGES) candidates.add(prefix + name);
    candidates.add(name);
    for (String candidate : candidates) {
      try {
        Class<?> type = Class.forName(candidate, false, Classes.class.getClassLoader());
        if (Modifier.isPublic(type.getModifiers())) return type;
      } catch (ClassNotFoundException | NoClassDefFoundError absent) {
        // Try the next one.
      }
    }
    throw new Bridge.Misuse("no public class named " + name + " is on the class path");
  }

  private static List<String> onClassPath() throws IOException {
    if (onClassPath != null) return onClassPath;
    onClassPath = new ArrayList<>();
    for (String path : System.getProperty("java.class.path").split(File.pathSeparator)) {
      if (!new File(path).isFile()) continue;
      try (ZipFile jar = new ZipFile(path)) {
        for (ZipEntry entry : Collections.list(jar.entries())) {
          String name = entry.getName();
          if (name.endsWith(".class")) onClassPath.add(name.substring(0, name.length() - 6).replace('/', '.'));
        }
      }
    }
    return onClassPath;
  }

  /** [simple name, superclass, methods, fields, static methods, static fields, nested classes] */
  static List<Object> describe(Class<?> type) {
    Set<String> methods = new TreeSet<>(), fields = new TreeSet<>(), staticMethods = new TreeSet<>(), staticFields = new TreeSet<>();
    for (List<Method> overloads : methods(type).values()) {
      for (Method method : overloads) (isStatic(method) ? staticMethods : methods).add(method.getName());
    }
    List<Field> all = new ArrayList<>(Arrays.asList(type.getDeclaredFields()));
    all.addAll(Arrays.asList(type.getFields()));
    for (Field field : all) if (isVisible(field)) (isStatic(field) ? staticFields : fields).add(field.getName());
    List<Object> nested = new ArrayList<>();
    for (Class<?> each : type.getDeclaredClasses()) {
      if (!Modifier.isPrivate(each.getModifiers())) nested.add(Arrays.asList(each.getSimpleName(), Values.encode(each)));
    }
    return Arrays.asList(type.getSimpleName(), Values.encode(type.getSuperclass()), new ArrayList<>(methods),
        new ArrayList<>(fields), new ArrayList<>(staticMethods), new ArrayList<>(staticFields), nested);
  }

  static Field field(Object target, String name) throws NoSuchFieldException {
    Class<?> start = target instanceof Class ? (Class<?>) target : target.getClass();
    for (Class<?> type = start; type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name) && isVisible(field) && open(field)) return field;
      }
    }
    return start.getField(name);
  }

  /** The overloads that reflection may invoke. */
  static List<Method> methods(Class<?> type, String name) {
    List<Method> usable = new ArrayList<>();
    for (Method method : methods(type).getOrDefault(name, Collections.emptyList())) if (open(method)) usable.add(method);
    return usable;
  }

  /** Every visible declaration by name, the most derived first. */
  static Map<String, List<Method>> methods(Class<?> type) {
    Map<String, List<Method>> byName = methodsByClass.get(type);
    if (byName != null) return byName;
    methodsByClass.put(type, byName = new HashMap<>());
    List<Class<?>> owners = new ArrayList<>();
    for (Class<?> each = type; each != null; each = each.getSuperclass()) owners.add(each);
    for (int i = 0; i < owners.size(); i++) {
      for (Class<?> each : owners.get(i).getInterfaces()) if (!owners.contains(each)) owners.add(each);
      for (Method method : owners.get(i).getDeclaredMethods()) {
        if (isVisible(method)) byName.computeIfAbsent(method.getName(), key -> new ArrayList<>()).add(method);
      }
    }
    return byName;
  }

  static boolean isVisible(Member member) {
    return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0 && !member.isSynthetic();
  }

  static boolean isStatic(Member member) {
    return Modifier.isStatic(member.getModifiers());
  }

  /** False for members of the JDK's hidden classes, which are reached through their interfaces. */
  static boolean open(AccessibleObject member) {
    try {
      member.setAccessible(true);
      return true;
    } catch (RuntimeException closedModule) {
      return false;
    }
  }
}
