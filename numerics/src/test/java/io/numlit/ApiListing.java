package io.numlit;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Describes what other code can use of a class, one fact to a line. */
final class ApiListing {
  private ApiListing() {}

  /** Prints the listing of the named classes, with which a release is frozen. */
  public static void main(String[] names) throws ClassNotFoundException {
    for (String name : names) {
      Class<?> type = Class.forName(name);
      if (Modifier.isPublic(type.getModifiers())) {
        System.out.println(name);
        facts(type, false).forEach(fact -> System.out.println("  " + fact));
      }
    }
  }

  /** With {@code inherited}, a member may have moved to a supertype, as it can without a break. */
  static Set<String> facts(Class<?> type, boolean inherited) {
    Set<String> facts = new TreeSet<>();
    if (Modifier.isPublic(type.getModifiers())) {
      facts.add(
          (type.isInterface() ? "interface " : "class ")
              + Arrays.toString(type.getTypeParameters()));
    }
    if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
      facts.add("can be extended");
    }
    addSupertypes(type, facts);
    List<Member> members = new ArrayList<>(List.of(type.getDeclaredConstructors()));
    for (Class<?> level = type; level != null; level = inherited ? level.getSuperclass() : null) {
      members.addAll(List.of(level.getDeclaredMethods()));
      members.addAll(List.of(level.getDeclaredFields()));
    }
    if (inherited) {
      members.addAll(List.of(type.getMethods()));
    }
    for (Member member : members) {
      if ((member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0) {
        facts.add(describe(member));
      }
    }
    return facts;
  }

  private static void addSupertypes(Class<?> type, Set<String> facts) {
    List<Class<?>> above = new ArrayList<>(List.of(type.getInterfaces()));
    above.add(type.getSuperclass());
    for (Class<?> supertype : above) {
      if (supertype != null && supertype != Object.class) {
        if (Modifier.isPublic(supertype.getModifiers())) {
          facts.add("is a " + supertype.getName());
        }
        addSupertypes(supertype, facts);
      }
    }
  }

  private static String describe(Member member) {
    String head =
        Modifier.toString(
                member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC))
            + " ";
    if (member instanceof Field field) {
      return head + field.getGenericType().getTypeName() + " " + field.getName();
    } else if (member instanceof Method method) {
      return head
          + method.getGenericReturnType().getTypeName()
          + " "
          + method.getName()
          + parameters(method.getGenericParameterTypes())
          + (method.getDefaultValue() == null ? "" : " has a default");
    }
    return head + "new" + parameters(((Constructor<?>) member).getGenericParameterTypes());
  }

  private static List<String> parameters(java.lang.reflect.Type[] types) {
    return Arrays.stream(types).map(java.lang.reflect.Type::getTypeName).toList();
  }
}
