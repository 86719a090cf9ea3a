package org.scanless.importers.syntax;

import java.util.List;
import java.util.Optional;

/** An initial value as written. */
public sealed interface Initializer {

  /** A constant expression. A STRING's may lack its quotes, as some editors save it. */
  record Simple(Snippet value) implements Initializer {}

  /** An array's elements from the first on, the last dimension varying fastest. */
  record Elements(List<Repeated> elements) implements Initializer {}

  /** Some members of a structure or of a block's instance. */
  record Members(List<Member> members) implements Initializer {}

  /** As many elements as the count says, or one. Without a value they keep their type's. */
  record Repeated(Optional<Snippet> count, Optional<Initializer> value) {}

  /** One member's value. */
  record Member(String name, Initializer value) {}
}
