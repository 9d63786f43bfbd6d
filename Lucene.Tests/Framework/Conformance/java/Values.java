import java.io.*;
import java.lang.invoke.MethodType;
import java.lang.reflect.*;
import java.nio.file.*;
import java.util.*;
import java.util.regex.Pattern;

/**
 * Converts values as lucene-ts maps Java's types. On the wire, what is not a JSON primitive is [tag, ...]. Objects
 * travel as ids: positive if Java made them, negative if the script did.
 */
final class Values {
  static final int NO_FIT = 1_000_000;

  private static final List<Class<?>> FOR_SMALL_INTEGER = Arrays.asList(Integer.class, Long.class, Float.class, Double.class, Short.class, Byte.class, Character.class);
  private static final List<Class<?>> FOR_LARGE_INTEGER = Arrays.asList(Long.class, Double.class, Float.class);
  private static final List<Class<?>> FOR_FRACTION = Arrays.asList(Double.class, Float.class);
  private static final List<Class<?>> FOR_STRING = Arrays.asList(String.class, Character.class, char[].class, Reader.class, Path.class, File.class);
  private static final Map<String, Class<?>> PRIMITIVES = new HashMap<>();
  private static final Map<Integer, Object> objects = new HashMap<>();
  private static final Map<Object, Integer> ids = new IdentityHashMap<>();

  static {
    for (Class<?> type : Arrays.asList(byte.class, short.class, char.class, int.class, long.class, float.class, double.class)) {
      PRIMITIVES.put(type.getName(), type);
    }
  }

  static Object object(Object id) {
    Object found = objects.get(((Double) id).intValue());
    if (found == null) throw new Bridge.Misuse("an object was used although its constructor failed");
    return found;
  }

  static boolean isKnown(Object value) {
    return ids.containsKey(value);
  }

  static int bind(Object value, int id) {
    objects.put(id, value);
    ids.put(value, id);
    return id;
  }

  private static int id(Object value) {
    return isKnown(value) ? ids.get(value) : bind(value, objects.size() + 1);
  }

  static Object reference(Object value) {
    return Arrays.asList("ref", id(value), id(value.getClass()));
  }

  static Object encode(Object value) {
    if (value == null || value instanceof String || value instanceof Boolean) return value;
    if (value instanceof Character) return value.toString();
    if (value instanceof Long) return Arrays.asList("long", value.toString());
    if (value instanceof Number && value.getClass().getName().startsWith("java.lang.")) {
      double number = ((Number) value).doubleValue();
      return Double.isFinite(number) ? (Object) number : Arrays.asList("double", Double.toString(number));
    }
    if (value instanceof Class) return Arrays.asList("class", id(value));
    if (value.getClass().isArray()) return Arrays.asList("array", id(value), Array.getLength(value));
    if (value instanceof Date) return Arrays.asList("date", ((Date) value).getTime());
    if (value instanceof Path || value instanceof File) return value.toString();
    if (value instanceof List || (value.getClass().getName().startsWith("java.") && !isKnown(value))) {
      if (value instanceof Collection) return Arrays.asList(value instanceof Set ? "set" : "list", encodeAll((Collection<?>) value));
      if (value instanceof Map.Entry) return encode(Arrays.asList(((Map.Entry<?, ?>) value).getKey(), ((Map.Entry<?, ?>) value).getValue()));
      if (value instanceof Map) {
        return Arrays.asList("map", encodeAll(((Map<?, ?>) value).keySet()), encodeAll(((Map<?, ?>) value).values()));
      }
    }
    return reference(value);
  }

  /** A set handed to a script's method stays Java's own, so that the method can add to it. */
  static Object encodeArgument(Object value) {
    return value instanceof Set ? reference(value) : encode(value);
  }

  private static List<Object> encodeAll(Collection<?> values) {
    List<Object> encoded = new ArrayList<>();
    for (Object value : values) encoded.add(encode(value));
    return encoded;
  }

  /** Elements read as those of a Uint8Array or a Uint16Array do. */
  static Object element(Object array, int index) {
    if (array instanceof byte[]) return ((byte[]) array)[index] & 0xff;
    return array instanceof char[] ? (Object) (int) ((char[]) array)[index] : encode(Array.get(array, index));
  }

  /** What the copy of a script's array or set holds after a call, for methods that fill it; null for other values. */
  static Object contentsAfterCall(Object given, Object argument) {
    if (!(given instanceof List) || argument == null) return null;
    Object tag = ((List<?>) given).get(0);
    if (!tag.equals("list") && !tag.equals("set") && !tag.equals("typed")) return null;
    if (argument instanceof Collection) return encodeAll((Collection<?>) argument);
    if (!argument.getClass().isArray() || !argument.getClass().getComponentType().isPrimitive()) return null;
    List<Object> elements = new ArrayList<>();
    for (int i = 0; i < Array.getLength(argument); i++) elements.add(element(argument, i));
    return elements;
  }

  static String describe(Object given) {
    if (!(given instanceof List)) return given instanceof String ? "a string" : String.valueOf(given);
    List<?> tagged = (List<?>) given;
    return tagged.get(0).equals("ref") ? object(tagged.get(1)).getClass().getSimpleName() : "a " + tagged.get(0);
  }

  /** How far a script's value is from a Java type: 0 if it is that type, NO_FIT or more if it cannot become one. */
  static int cost(Object given, Type wanted) {
    Class<?> type = raw(wanted);
    if (given == null) return type.isPrimitive() ? NO_FIT : 0;
    if (given instanceof Boolean) return rank(Arrays.asList(Boolean.class), type);
    if (given instanceof Double) return rank(numberTypes((Double) given), type);
    if (given instanceof String) return boxed(type) == Character.class && ((String) given).length() != 1 ? NO_FIT : rank(FOR_STRING, type);
    List<?> tagged = (List<?>) given;
    switch ((String) tagged.get(0)) {
      case "ref":
        return type.isInstance(object(tagged.get(1))) ? 0 : NO_FIT;
      case "date":
        return rank(Arrays.asList(Date.class), type);
      case "regexp":
        return rank(Arrays.asList(Pattern.class), type);
      case "special":
        return rank(FOR_FRACTION, type);
      case "typed":
        return type == Object.class || type.getComponentType() == PRIMITIVES.get(tagged.get(2)) ? 0 : NO_FIT;
      case "map":
        return type.isAssignableFrom(LinkedHashMap.class) ? 0 : type == Iterable.class ? 1 : NO_FIT;
      case "script":
        return Subclasses.canImplement(type, (List<?>) tagged.get(2)) ? 1 : NO_FIT;
      case "list":
      case "set":
        boolean natural = type.isAssignableFrom(tagged.get(0).equals("set") ? LinkedHashSet.class : ArrayList.class);
        if (!natural && !type.isArray() && type != Set.class) return NO_FIT;
        int worst = 0;
        for (Object item : (List<?>) tagged.get(1)) worst = Math.max(worst, cost(item, elementType(wanted, 0)));
        return worst + (natural ? 1 : type.isArray() && tagged.get(0).equals("list") ? 0 : 2);
      default:
        return rank(Arrays.asList(boxed(PRIMITIVES.get(tagged.get(0)))), type);
    }
  }

  private static int rank(List<Class<?>> preferred, Class<?> type) {
    int position = preferred.indexOf(boxed(type));
    if (position >= 0) return position == 0 ? 0 : position + 1;
    return type.isAssignableFrom(preferred.get(0)) ? (preferred == FOR_STRING ? 1 : 10) : NO_FIT;
  }

  private static List<Class<?>> numberTypes(double number) {
    return number == (int) number ? FOR_SMALL_INTEGER : number == (long) number ? FOR_LARGE_INTEGER : FOR_FRACTION;
  }

  static Object decode(Object given, Type wanted) throws Exception {
    if (cost(given, wanted) >= NO_FIT) throw new Bridge.Misuse(describe(given) + " cannot become " + wanted.getTypeName());
    Class<?> type = boxed(raw(wanted));
    if (given == null || given instanceof Boolean) return given;
    if (given instanceof Double) return number((Double) given, FOR_SMALL_INTEGER.contains(type) ? type : numberTypes((Double) given).get(0));
    if (given instanceof String) return string((String) given, type);
    List<?> tagged = (List<?>) given;
    Object content = tagged.get(1);
    switch ((String) tagged.get(0)) {
      case "ref":
        return object(content);
      case "date":
        return new Date(((Double) content).longValue());
      case "regexp":
        return Pattern.compile((String) content);
      case "special":
        return number(Double.valueOf((String) content), type);
      case "long":
        return Long.valueOf((String) content);
      case "typed":
        return array((List<?>) content, PRIMITIVES.get(tagged.get(2)));
      case "script":
        return implement(((Double) content).intValue(), type, (List<?>) tagged.get(2));
      case "map":
        Map<Object, Object> map = new LinkedHashMap<>();
        Iterator<?> values = ((List<?>) tagged.get(2)).iterator();
        Type entry = type == Iterable.class ? elementType(wanted, 0) : wanted;
        for (Object key : (List<?>) content) map.put(decode(key, elementType(entry, 0)), decode(values.next(), elementType(entry, 1)));
        return type == Iterable.class ? map.entrySet() : map;
      case "list":
      case "set":
        if (type.isArray()) return array((List<?>) content, type.getComponentType());
        boolean set = type == Set.class || (tagged.get(0).equals("set") && type.isAssignableFrom(LinkedHashSet.class));
        Collection<Object> items = set ? new LinkedHashSet<>() : new ArrayList<>();
        for (Object item : (List<?>) content) items.add(decode(item, elementType(wanted, 0)));
        return items;
      default:
        return number(Double.valueOf((String) content), boxed(PRIMITIVES.get(tagged.get(0))));
    }
  }

  private static Object implement(int id, Class<?> type, List<?> methods) throws Exception {
    if (!type.isInstance(objects.get(id))) {
      bind(Subclasses.of(type, Collections.emptyList(), methods).getConstructor().newInstance(), id);
    }
    return objects.get(id);
  }

  private static Object array(List<?> items, Class<?> component) throws Exception {
    Object array = Array.newInstance(component, items.size());
    for (int i = 0; i < items.size(); i++) Array.set(array, i, decode(items.get(i), component));
    return array;
  }

  private static Object number(Double value, Class<?> type) {
    if (type == Integer.class) return value.intValue();
    if (type == Long.class) return value.longValue();
    if (type == Float.class) return value.floatValue();
    if (type == Short.class) return value.shortValue();
    if (type == Byte.class) return value.byteValue();
    if (type == Character.class) return (char) value.intValue();
    return value;
  }

  private static Object string(String value, Class<?> type) {
    if (type == Character.class) return value.charAt(0);
    if (type == char[].class) return value.toCharArray();
    if (type == Reader.class) return new StringReader(value);
    if (type == Path.class) return Paths.get(value);
    return type == File.class ? new File(value) : value;
  }

  static Class<?> boxed(Class<?> type) {
    return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
  }

  private static Type elementType(Type container, int index) {
    if (raw(container).isArray()) return raw(container).getComponentType();
    if (!(container instanceof ParameterizedType)) return Object.class;
    return ((ParameterizedType) container).getActualTypeArguments()[index];
  }

  private static Class<?> raw(Type type) {
    if (type instanceof Class) return (Class<?>) type;
    if (type instanceof ParameterizedType) return raw(((ParameterizedType) type).getRawType());
    if (type instanceof WildcardType) return raw(((WildcardType) type).getUpperBounds()[0]);
    if (type instanceof TypeVariable) return raw(((TypeVariable<?>) type).getBounds()[0]);
    return Array.newInstance(raw(((GenericArrayType) type).getGenericComponentType()), 0).getClass();
  }
}
