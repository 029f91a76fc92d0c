package io.numlit.runtime.library;

import io.numlit.runtime.custom.Library;
import io.numlit.runtime.custom.Members;
import io.numlit.runtime.custom.Readers;
import io.numlit.runtime.plan.Node;
import org.jspecify.annotations.Nullable;

/** The amounts of Joda-Money and of JSR 354 (Moneta), and those like them. */
final class Amounts implements Library {
  /** By its specification, the compareTo of JSR 354 sorts by the currency first. */
  @Override
  public @Nullable Node currency(Members members, Node value) {
    return Readers.getter(
        members,
        Object.class,
        value,
        "getCurrency",
        "getCurrencyUnit",
        "currency",
        "getCurrencyCode",
        "currencyCode");
  }
}
