package io.numlit.runtime.link;

import io.numlit.runtime.ops.Listed;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * All that a site does in a closed world: the plan of the first case whose guard holds.
 *
 * @param subject gives what tells the type; guards and {@code otherwise} have it as one more
 *     argument after the site's
 */
public record Cases(Node subject, List<Case> cases, Node otherwise) {
  /** The plan for one type. */
  public record Case(Node guard, Node plan) {}

  /** A site that has one plan. */
  static Cases only(Node plan) {
    return new Cases(Node.constant(null), List.of(), plan);
  }

  /** Refuses a subject that no case takes, and does {@code ifNull} without one. */
  static Cases listed(Node subject, int position, List<Case> cases, Node ifNull, String place) {
    Node given = Node.argument(position);
    List<Case> all = new ArrayList<>();
    all.add(new Case(isNull(given), ifNull));
    all.addAll(cases);
    return new Cases(
        subject,
        all,
        Callee.method(Listed.class, "refuse", Object.class, String.class)
            .call(given, Node.constant(place)));
  }

  static Node isNull(Node value) {
    return Callee.method(Objects.class, "isNull", Object.class).call(value);
  }
}
