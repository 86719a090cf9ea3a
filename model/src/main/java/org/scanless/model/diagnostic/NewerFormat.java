package org.scanless.model.diagnostic;

/** Words the refusal of a format version that only a later scanless reads. */
public final class NewerFormat {
  private NewerFormat() {}

  /** {@code subject} is such as "the file". {@code found} is text, as it may fit no number. */
  public static InputException error(
      Code code, Origin origin, String subject, String found, int known) {
    return new InputException(
        code.at(
            origin,
            subject + " has format version " + found + ", and this scanless reads up to " + known,
            "use a newer scanless"));
  }
}
