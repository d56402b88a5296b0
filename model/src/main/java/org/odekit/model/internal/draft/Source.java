package org.odekit.model.internal.draft;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.odekit.symbolic.internal.syntax.SyntaxException;

/** A piece of the user's text, which knows how to point at itself. */
public interface Source {
  String text();

  /** Names the place of an offset in the text, such as {@code tank.yaml:7:12}. */
  String where(int at);

  /** The exception that reports a fault at an offset. The hint is a sentence, or empty. */
  RuntimeException fault(int at, String cause, String hint);

  default RuntimeException fault(String cause, String hint) {
    return fault(0, cause, hint);
  }

  /** Sorts sources into the order in which they were written. */
  default int rank() {
    return Integer.MAX_VALUE;
  }

  /** Runs work on the text, and reports a fault that it finds as one at this place. */
  default <T> T reading(Supplier<T> work) {
    try {
      return work.get();
    } catch (SyntaxException fault) {
      throw fault(fault.at(), fault.getMessage(), fault.hint());
    }
  }

  /** Text made on the author's behalf; its faults are reported at the start of this one. */
  default Source implying(String text) {
    return new Implied(text, this);
  }

  /**
   * Text with no file, such as a Java argument; its faults are {@link IllegalArgumentException}s.
   */
  static Source labelled(String label, String text) {
    return new Labelled(label, text);
  }

  /** Text with no place of its own, whose faults are reported at the start of its origin. */
  interface Derived extends Source {
    Source origin();

    @Override
    default String where(int at) {
      return origin().where(0);
    }

    @Override
    default RuntimeException fault(int at, String cause, String hint) {
      return origin().fault(cause, hint);
    }
  }

  /** See {@link #implying}. */
  record Implied(String text, Source origin) implements Derived {}

  /** A list whose items have places of their own. */
  record Listed(List<Source> items, Source origin) implements Derived {
    private static final int MOST_SHOWN = 20;

    /** For showing only: a long list is cut short. */
    @Override
    public String text() {
      return items.stream()
          .limit(MOST_SHOWN)
          .map(Source::text)
          .collect(Collectors.joining(", ", "[", items.size() > MOST_SHOWN ? ", ...]" : "]"));
    }
  }

  /** See {@link #labelled}. */
  record Labelled(String label, String text) implements Source {
    @Override
    public String where(int at) {
      String shown = text.length() > 200 ? text.substring(0, 200) + "..." : text;
      return label + " \"" + shown + "\"" + (at > 0 ? ", column " + (at + 1) : "");
    }

    @Override
    public RuntimeException fault(int at, String cause, String hint) {
      return new IllegalArgumentException((where(at) + ": " + cause + ". " + hint).strip());
    }
  }
}
