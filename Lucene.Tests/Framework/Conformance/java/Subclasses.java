import java.io.IOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.*;
import java.util.*;

/** Generates the Java class behind a script's subclass, or behind its implementation of an interface. */
final class Subclasses extends ClassLoader {
  /** Prefix of the generated methods that run the base class's version of an overridden one. */
  static final String SUPER = "super$";

  private static final Subclasses loader = new Subclasses();
  private static final Map<List<?>, Class<?>> generated = new HashMap<>();
  private static final List<Method> overridden = new ArrayList<>();

  private Subclasses() {
    super(Subclasses.class.getClassLoader());
  }

  static Method method(int number) {
    return overridden.get(number);
  }

  /** `names` are a script object's methods, or null for a function. */
  static boolean canImplement(Class<?> type, List<?> names) {
    if (!type.isInterface()) return false;
    Set<String> required = new HashSet<>();
    for (Method method : type.getMethods()) if (Modifier.isAbstract(method.getModifiers())) required.add(method.getName());
    required.removeAll(Arrays.asList("equals", "hashCode", "toString"));
    return names == null ? required.size() == 1 : required.isEmpty() || !Collections.disjoint(required, names);
  }

  static Class<?> of(Class<?> base, List<Class<?>> furtherInterfaces, List<?> names) throws IOException {
    List<?> key = Arrays.asList(base, furtherInterfaces, names);
    if (!generated.containsKey(key)) {
      if (Modifier.isFinal(base.getModifiers())) throw new Bridge.Misuse(base.getSimpleName() + " is final in Java");
      List<Class<?>> interfaces = new ArrayList<>(furtherInterfaces);
      if (base.isInterface()) interfaces.add(base);
      String name = "Script" + base.getSimpleName() + generated.size();
      byte[] code = generate(name, base.isInterface() ? Object.class : base, interfaces, names == null ? Collections.emptyList() : names);
      generated.put(key, loader.defineClass(name, code, 0, code.length));
    }
    return generated.get(key);
  }

  private static byte[] generate(String name, Class<?> base, List<Class<?>> interfaces, List<?> names) throws IOException {
    ClassFile file = new ClassFile(name, base, interfaces);
    for (Constructor<?> constructor : base.getDeclaredConstructors()) {
      if (!Classes.isVisible(constructor)) continue;
      file.addSuperCall("<init>", "<init>", MethodType.methodType(void.class, constructor.getParameterTypes()), constructor.isVarArgs());
    }
    List<Class<?>> owners = new ArrayList<>(interfaces);
    owners.add(0, base);
    Set<List<?>> seen = new HashSet<>();
    for (Class<?> owner : owners) {
      for (List<Method> overloads : Classes.methods(owner).values()) {
        for (Method method : overloads) {
          boolean isAbstract = Modifier.isAbstract(method.getModifiers());
          if (!seen.add(Arrays.asList(method.getName(), Arrays.asList(method.getParameterTypes())))) continue;
          if (Classes.isStatic(method) || Modifier.isFinal(method.getModifiers())) continue;
          if (!names.contains(method.getName()) && !(isAbstract && isUnimplemented(owner, method))) continue;
          MethodType type = MethodType.methodType(method.getReturnType(), method.getParameterTypes());
          file.addScriptCall(method.getName(), type, overridden.size());
          overridden.add(method);
          if (!isAbstract && owner == base) file.addSuperCall(SUPER + method.getName(), method.getName(), type, method.isVarArgs());
        }
      }
    }
    return file.toBytes();
  }

  /** An abstract generic method may be implemented under narrower parameter types, through a bridge method. */
  private static boolean isUnimplemented(Class<?> owner, Method method) {
    for (Class<?> type = owner; type != null && type != method.getDeclaringClass(); type = type.getSuperclass()) {
      for (Method other : type.getDeclaredMethods()) {
        boolean same = other.getName().equals(method.getName()) && Arrays.equals(other.getParameterTypes(), method.getParameterTypes());
        if (same && other.isBridge()) return false;
      }
    }
    return true;
  }
}
