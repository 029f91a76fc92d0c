package io.numlit.runtime.convert;

import io.numlit.Literal;
import io.numlit.LiteralException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The converters in scope for one type: those of the {@code using} classes, then its own. */
public final class ConverterTable {
  private final Class<?> type;
  private final List<Converter> imported;
  private final List<Converter> own;
  private final boolean typeHasOthers;

  /** {@code typeHasOthers} says that the type has constants without any converter. */
  public ConverterTable(Class<?> type, Object[] imported, Object[] own, boolean typeHasOthers) {
    this.type = type;
    this.imported = List.of(Arrays.copyOf(imported, imported.length, Converter[].class));
    this.own = List.of(Arrays.copyOf(own, own.length, Converter[].class));
    this.typeHasOthers = typeHasOthers;
  }

  public boolean exist() {
    return !select(imported, "", true).isEmpty() || !select(own, "", true).isEmpty();
  }

  /** Whether a converter stands between plain numbers and the type's other constants. */
  public boolean takeNumbers() {
    for (List<Converter> tier : List.of(imported, own)) {
      for (Converter converter : select(tier, "", false)) {
        if (converter.parameter() != char.class) {
          return true;
        }
      }
    }
    return false;
  }

  public boolean areImported() {
    return !select(imported, "", false).isEmpty();
  }

  /** Returns the converter without a suffix that takes exactly this parameter. */
  @Nullable Converter taking(Class<?> parameter) {
    Converter first = taking(parameter, select(imported, "", false));
    return first != null ? first : taking(parameter, select(own, "", false));
  }

  /** Returns the converter for a number without a suffix; one that will refuse it, if need be. */
  @Nullable Converter forNumber(Literal literal) {
    Converter first = best(select(imported, "", false), literal);
    if (first != null && (literal.isInteger() || !first.takesOnlyWholeNumbers())) {
      return first;
    }
    Converter second = best(select(own, "", false), literal);

    return second != null || typeHasOthers ? second : first;
  }

  @Nullable Converter forSuffix(Literal literal) {
    claimant(literal.suffix());
    List<Converter> candidates = select(imported, literal.suffix(), false);
    return best(candidates.isEmpty() ? select(own, literal.suffix(), false) : candidates, literal);
  }

  /** Returns an imported converter for the suffix, whatever type it makes. */
  public @Nullable Converter claimant(String suffix) {
    Converter found = null;
    for (Converter converter : imported) {
      if (converter.suffixes().contains(suffix)) {
        if (found != null
            && (found.owner() != converter.owner()
                || (type == Object.class && found.result() != converter.result()))) {
          throw clash(found, converter, "the suffix ".concat(suffix));
        }
        found = converter;
      }
    }
    return found;
  }

  /** Returns the class with this simple name that an imported converter makes. */
  public @Nullable Class<?> resultNamed(String name) {
    for (Converter converter : imported) {
      if (converter.result().getSimpleName().equals(name)) {
        return converter.result();
      }
    }
    return null;
  }

  public Set<String> suffixes() {
    Set<String> names = new TreeSet<>();
    for (List<Converter> tier : List.of(imported, own)) {
      for (Converter converter : tier) {
        if (type.isAssignableFrom(converter.result())) {
          names.addAll(converter.suffixes());
        }
      }
    }
    return names;
  }

  private List<Converter> select(List<Converter> tier, String suffix, boolean anySuffix) {
    List<Converter> selected = new ArrayList<>();
    for (Converter converter : tier) {
      boolean named =
          anySuffix
              || (suffix.isEmpty() ? converter.plain() : converter.suffixes().contains(suffix));
      // Only a class's own converters may make a subtype: every converter makes an Object.
      boolean makes =
          converter.result() == type
              || (type.isAssignableFrom(converter.result()) && converter.owner() == type);
      if (named && makes) {
        selected.add(converter);
      }
    }
    return selected;
  }

  private static @Nullable Converter best(List<Converter> candidates, Literal literal) {
    // 1.00 is whole, but a BigDecimal keeps its scale.
    Converter decimal = taking(BigDecimal.class, candidates);
    if (decimal != null
        && literal.text().indexOf('.') >= 0
        && taking(Literal.class, candidates) == null) {
      return decimal;
    }
    Converter nearest = null;
    for (Class<?> parameter : Converter.PARAMETERS) {
      Converter candidate = parameter == char.class ? null : taking(parameter, candidates);
      if (candidate != null && candidate.suits(literal)) {
        return candidate;
      }
      nearest = candidate != null ? candidate : nearest;
    }
    return nearest;
  }

  private static @Nullable Converter taking(Class<?> parameter, List<Converter> candidates) {
    Converter found = null;
    for (Converter candidate : candidates) {
      if (candidate.parameter() == parameter) {
        if (found != null) {
          throw clash(found, candidate, "the same literals");
        }
        found = candidate;
      }
    }
    return found;
  }

  private static LiteralException clash(Converter one, Converter other, String what) {
    return new LiteralException(
        one.description()
            + " and "
            + other.description()
            + " both claim "
            + what
            + "; keep only one of them in scope");
  }
}
