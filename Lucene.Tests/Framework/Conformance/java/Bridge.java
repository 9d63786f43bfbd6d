import java.io.*;
import java.lang.reflect.*;
import java.nio.charset.StandardCharsets;
import java.util.*;

/**
 * Lets a Node process drive the classes on the class path. The JVM starts Node, whose standard streams are then
 * blocking pipes. Each line is a JSON array: a request, or the "return" or "throw" that answers the other side's latest
 * one. Requests nest, because Java calls back into a script's subclasses.
 */
public final class Bridge {
  /** The script asked for something that Java's types do not allow. Never recorded as Lucene's behaviour. */
  static final class Misuse extends Error {
    Misuse(String message) {
      super(message);
    }
  }

  /** Carries a script's own exception through Java frames. */
  static final class ScriptError extends RuntimeException {
    final Object handle;

    ScriptError(Object handle, String message) {
      super(message);
      this.handle = handle;
    }
  }

  private static BufferedReader in;
  private static Writer out;
  private static Thread scriptThread;
  /** Ids of script objects whose Java constructor is running, which may already call overridden methods. */
  private static final Deque<Integer> underConstruction = new ArrayDeque<>();
  /** The object and the method of the innermost call that the script made. */
  private static Object calledObject;
  private static Method calledMethod;

  public static void main(String[] command) throws Throwable {
    System.setOut(System.err);
    Process node = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    in = new BufferedReader(new InputStreamReader(node.getInputStream(), StandardCharsets.UTF_8));
    out = new OutputStreamWriter(node.getOutputStream(), StandardCharsets.US_ASCII);
    scriptThread = Thread.currentThread();
    serve();
    System.exit(node.waitFor());
  }

  /** Answers requests until a reply arrives, which it returns; null when the script has ended. */
  private static List<?> serve() throws IOException {
    for (String line; (line = in.readLine()) != null; ) {
      List<?> message = Json.parse(line);
      if (message.get(0).equals("return") || message.get(0).equals("throw")) return message;
      List<Object> changed = new ArrayList<>();
      try {
        send("return", answer(message, changed), changed);
      } catch (Throwable thrown) {
        while (thrown instanceof InvocationTargetException) thrown = thrown.getCause();
        if (thrown instanceof Misuse) send("throw", Arrays.asList("misuse", thrown.getMessage()));
        else send("throw", thrown instanceof ScriptError ? ((ScriptError) thrown).handle : Values.encode(thrown));
      }
    }
    return null;
  }

  private static void send(Object... message) throws IOException {
    StringBuilder line = new StringBuilder();
    Json.write(Arrays.asList(message), line);
    out.append(line.append('\n')).flush();
  }

  private static Object answer(List<?> request, List<Object> changed) throws Exception {
    String operation = (String) request.get(0);
    if (operation.equals("find")) return Values.encode(Classes.find((String) request.get(1)));
    Object target = Values.object(request.get(1));
    Object subject = request.size() > 2 ? request.get(2) : null;
    switch (operation) {
      case "describe":
        return Classes.describe((Class<?>) target);
      case "instanceof":
        return ((Class<?>) target).isInstance(Values.object(subject));
      case "element":
        return Values.element(target, ((Double) subject).intValue());
      case "setElement":
        Array.set(target, ((Double) subject).intValue(), Values.decode(request.get(3), target.getClass().getComponentType()));
        return null;
      case "get":
        return Values.encode(Classes.field(target, (String) subject).get(target));
      case "set":
        Field field = Classes.field(target, (String) subject);
        field.set(target, Values.decode(request.get(3), field.getGenericType()));
        return null;
      case "call":
        return call(target, (String) subject, (List<?>) request.get(3), changed);
      case "new":
        return construct((Class<?>) target, (List<?>) subject, (List<?>) request.get(3));
      default:
        throw new Misuse("unknown request " + operation);
    }
  }

  private static Object call(Object target, String name, List<?> given, List<Object> changed) throws Exception {
    Class<?> type = target instanceof Class ? (Class<?>) target : target.getClass();
    // A script reaches Java's version of a method that it overrides only through `super`.
    List<Method> candidates = Classes.methods(type, Subclasses.SUPER + name);
    if (candidates.isEmpty()) candidates = Classes.methods(type, name);
    Method method = Overloads.choose(candidates, given, type.getSimpleName() + "." + name);
    Object[] arguments = Overloads.arguments(method, given);
    Object result = invoke(method, target, arguments);
    for (int i = 0; i < arguments.length && i < given.size(); i++) {
      Object contents = Values.contentsAfterCall(given.get(i), arguments[i]);
      if (contents != null) changed.add(Arrays.asList(i, contents));
    }
    if (name.equals("iterator") && result != null) return Values.reference(result);
    return method.getReturnType() == void.class ? Arrays.asList("void") : Values.encode(result);
  }

  private static Object invoke(Method method, Object target, Object[] arguments) throws Exception {
    Object outerObject = calledObject;
    Method outerMethod = calledMethod;
    calledObject = target;
    calledMethod = method;
    try {
      return method.invoke(target, arguments);
    } finally {
      calledObject = outerObject;
      calledMethod = outerMethod;
    }
  }

  /** One overload often calls another. To a script they are one method, which `super` must not enter again. */
  private static Method overloadWithinSuperCall(Object self, Method method) {
    if (self != calledObject || !calledMethod.getName().equals(Subclasses.SUPER + method.getName())) return null;
    for (Method other : Classes.methods(self.getClass(), calledMethod.getName())) {
      if (!other.equals(calledMethod) && Arrays.equals(other.getParameterTypes(), method.getParameterTypes())) return other;
    }
    return null;
  }

  /** `script` is [id, overridden method names, further interfaces]; the names are null unless it is a subclass. */
  private static Object construct(Class<?> base, List<?> given, List<?> script) throws Exception {
    Class<?> type = base;
    if (script.get(1) != null) {
      List<Class<?>> interfaces = new ArrayList<>();
      for (Object id : (List<?>) script.get(2)) interfaces.add((Class<?>) Values.object(id));
      type = Subclasses.of(base, interfaces, (List<?>) script.get(1));
    } else if (Modifier.isAbstract(base.getModifiers())) {
      throw new Misuse(base.getSimpleName() + " is abstract: extend it");
    }
    List<Constructor<?>> candidates = new ArrayList<>();
    for (Constructor<?> each : type.getDeclaredConstructors()) {
      if (Classes.isVisible(each) && Classes.open(each)) candidates.add(each);
    }
    Constructor<?> constructor = Overloads.choose(candidates, given, "new " + base.getSimpleName());
    Object[] arguments = Overloads.arguments(constructor, given);
    underConstruction.push(((Double) script.get(0)).intValue());
    try {
      Values.bind(constructor.newInstance(arguments), underConstruction.peek());
    } finally {
      underConstruction.pop();
    }
    return null;
  }

  /** Called by every method of a generated subclass. */
  public static Object callScript(Object self, int methodNumber, Object[] arguments) throws Throwable {
    Method method = Subclasses.method(methodNumber);
    if (Thread.currentThread() != scriptThread) {
      throw new Misuse(method.getName() + " was called on another thread: use a SerialMergeScheduler and no executor");
    }
    Method inherited = overloadWithinSuperCall(self, method);
    if (inherited != null) {
      try {
        return inherited.invoke(self, arguments);
      } catch (InvocationTargetException thrown) {
        throw thrown.getCause();
      }
    }
    if (!Values.isKnown(self)) Values.bind(self, underConstruction.peek());
    List<Object> encoded = new ArrayList<>();
    for (Object argument : arguments) encoded.add(Values.encodeArgument(argument));
    send("callback", Values.reference(self), method.getName(), encoded);
    List<?> reply = serve();
    if (reply == null) System.exit(1);
    if (reply.get(0).equals("return")) {
      return method.getReturnType() == void.class ? null : Values.decode(reply.get(1), method.getGenericReturnType());
    }
    List<?> thrown = (List<?>) reply.get(1);
    if (thrown.get(0).equals("ref")) throw (Throwable) Values.object(thrown.get(1));
    throw new ScriptError(thrown, (String) thrown.get(2));
  }
}
