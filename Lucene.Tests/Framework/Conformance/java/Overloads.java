import java.lang.reflect.*;
import java.util.*;

/** Picks the overload that a script's arguments fit best. */
final class Overloads {
  private static final int SPREAD_PENALTY = 50;

  static <T extends Executable> T choose(List<T> candidates, List<?> given, String what) {
    T best = null;
    int lowest = Values.NO_FIT;
    for (T candidate : candidates) {
      int cost = Math.min(cost(candidate, given), cost(candidate, spread(candidate, given)) + SPREAD_PENALTY);
      if (cost < lowest || (cost == lowest && best != null && isNarrower(candidate, best))) {
        best = candidate;
        lowest = cost;
      }
    }
    if (best != null) return best;
    StringBuilder message = new StringBuilder("no overload of " + what + " takes (");
    for (int i = 0; i < given.size(); i++) message.append(i > 0 ? ", " : "").append(Values.describe(given.get(i)));
    message.append("). Java has:");
    for (T candidate : candidates) message.append("\n  ").append(candidate);
    throw new Bridge.Misuse(message.toString());
  }

  static Object[] arguments(Executable chosen, List<?> given) throws Exception {
    List<?> values = cost(chosen, given) < Values.NO_FIT ? given : spread(chosen, given);
    Type[] types = parameterTypes(chosen);
    Object[] arguments = new Object[types.length];
    for (int i = 0; i < types.length; i++) arguments[i] = Values.decode(values.get(i), types[i]);
    return arguments;
  }

  /** The arguments with the trailing ones gathered into an array; null unless the method takes varargs. */
  private static List<?> spread(Executable candidate, List<?> given) {
    int fixed = candidate.getParameterCount() - 1;
    if (!candidate.isVarArgs() || given.size() < fixed) return null;
    List<Object> values = new ArrayList<>(given.subList(0, fixed));
    values.add(Arrays.asList("list", given.subList(fixed, given.size())));
    return values;
  }

  private static int cost(Executable candidate, List<?> values) {
    if (values == null || values.size() != candidate.getParameterCount()) return Values.NO_FIT;
    Type[] types = parameterTypes(candidate);
    int total = 0;
    for (int i = 0; i < types.length && total < Values.NO_FIT; i++) total += Values.cost(values.get(i), types[i]);
    return total;
  }

  /** Generic signatures leave out the hidden parameters of inner classes. */
  private static Type[] parameterTypes(Executable method) {
    Type[] generic = method.getGenericParameterTypes();
    return generic.length == method.getParameterCount() ? generic : method.getParameterTypes();
  }

  private static boolean isNarrower(Executable a, Executable b) {
    Class<?>[] narrow = a.getParameterTypes(), wide = b.getParameterTypes();
    if (narrow.length != wide.length || Arrays.equals(narrow, wide)) return false;
    for (int i = 0; i < narrow.length; i++) if (!wide[i].isAssignableFrom(narrow[i])) return false;
    return true;
  }
}
