package io.numlit.runtime.library;

import io.numlit.runtime.custom.CustomArithmetic;
import io.numlit.runtime.custom.Library;
import io.numlit.runtime.custom.Members;
import io.numlit.runtime.plan.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every library whose ways numlit knows. The first that has an answer gives it. */
public final class Libraries implements Library {
  public static final Library ALL = new Libraries();

  private final List<Library> all =
      List.of(
          new CommonsMath(),
          new HipparchusWrappers(),
          new Hipparchus(),
          new CommonsNumbers(),
          new Tuweni(),
          new Apfloat(),
          new BigMath(),
          new Decimal4j(),
          new Ta4j(),
          new Amounts(),
          new ComplexNumbers(),
          new TrackedIntegers());

  private Libraries() {}

  @Override
  public @Nullable Node format(Members members, Node value) {
    for (Library library : all) {
      Node answer = library.format(members, value);
      if (answer != null) {
        return answer;
      }
    }
    return null;
  }

  @Override
  public @Nullable Node precision(Members members, Node value) {
    for (Library library : all) {
      Node answer = library.precision(members, value);
      if (answer != null) {
        return answer;
      }
    }
    return null;
  }

  @Override
  public @Nullable Node cacheKey(Members members, Node value) {
    for (Library library : all) {
      Node answer = library.cacheKey(members, value);
      if (answer != null) {
        return answer;
      }
    }
    return null;
  }

  @Override
  public boolean isImmutable(Members members) {
    for (Library library : all) {
      if (library.isImmutable(members)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean isFloating(Members members) {
    for (Library library : all) {
      if (library.isFloating(members)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public @Nullable Node anyInstance(Members members) {
    for (Library library : all) {
      Node answer = library.anyInstance(members);
      if (answer != null) {
        return answer;
      }
    }
    return null;
  }

  @Override
  public @Nullable Node sampleOf(Members members, Node factory) {
    for (Library library : all) {
      Node answer = library.sampleOf(members, factory);
      if (answer != null) {
        return answer;
      }
    }
    return null;
  }

  @Override
  public @Nullable Class<?> standIn(Members members) {
    for (Library library : all) {
      Class<?> answer = library.standIn(members);
      if (answer != null) {
        return answer;
      }
    }
    return null;
  }

  @Override
  public @Nullable Node staticFactory(Members members, Class<?> parameter, Node number) {
    for (Library library : all) {
      Node answer = library.staticFactory(members, parameter, number);
      if (answer != null) {
        return answer;
      }
    }
    return null;
  }

  @Override
  public @Nullable Node instanceFactory(
      Members members, Node sample, Class<?> parameter, Node number) {
    for (Library library : all) {
      Node answer = library.instanceFactory(members, sample, parameter, number);
      if (answer != null) {
        return answer;
      }
    }
    return null;
  }

  @Override
  public @Nullable Node conversion(CustomArithmetic arithmetic) {
    for (Library library : all) {
      Node answer = library.conversion(arithmetic);
      if (answer != null) {
        return answer;
      }
    }
    return null;
  }

  @Override
  public boolean wantsExponent(Members members) {
    for (Library library : all) {
      if (library.wantsExponent(members)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean spreadsItsNumber(Members members) {
    for (Library library : all) {
      if (library.spreadsItsNumber(members)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean hasDerivatives(Members members) {
    for (Library library : all) {
      if (library.hasDerivatives(members)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public @Nullable Node function(Members members, String name, Class<?>[] types, Node... operands) {
    for (Library library : all) {
      Node answer = library.function(members, name, types, operands);
      if (answer != null) {
        return answer;
      }
    }
    return null;
  }

  @Override
  public @Nullable Node isUnflagged(Members members, Node value) {
    for (Library library : all) {
      Node answer = library.isUnflagged(members, value);
      if (answer != null) {
        return answer;
      }
    }
    return null;
  }

  @Override
  public boolean isUnordered(Members members) {
    for (Library library : all) {
      if (library.isUnordered(members)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public @Nullable Node currency(Members members, Node value) {
    for (Library library : all) {
      Node answer = library.currency(members, value);
      if (answer != null) {
        return answer;
      }
    }
    return null;
  }

  @Override
  public @Nullable Node compare(CustomArithmetic arithmetic, int unordered) {
    for (Library library : all) {
      Node answer = library.compare(arithmetic, unordered);
      if (answer != null) {
        return answer;
      }
    }
    return null;
  }

  @Override
  public @Nullable Node differ(CustomArithmetic arithmetic) {
    for (Library library : all) {
      Node answer = library.differ(arithmetic);
      if (answer != null) {
        return answer;
      }
    }
    return null;
  }
}
