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
      List.of(new Hipparchus(), new CommonsNumbers(), new Tuweni(), new ComplexNumbers());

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
  public @Nullable Node factory(
      Members members, Class<?> parameter, @Nullable Node sample, Node number) {
    for (Library library : all) {
      Node answer = library.factory(members, parameter, sample, number);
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
  public boolean hasDerivatives(Members members) {
    for (Library library : all) {
      if (library.hasDerivatives(members)) {
        return true;
      }
    }
    return false;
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
