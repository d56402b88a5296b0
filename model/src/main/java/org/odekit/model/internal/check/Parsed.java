package org.odekit.model.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.index.ElementSource;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.Syntax.Apply;
import org.odekit.symbolic.internal.syntax.Syntax.Leibniz;
import org.odekit.symbolic.internal.syntax.Syntax.Name;

/** A formula with the text that it was read from. */
record Parsed(Source source, Syntax syntax) {
  /** As it was written, before any indices were written out. */
  Syntax written() {
    return source instanceof ElementSource element ? element.written() : syntax;
  }

  RuntimeException fault(Syntax part, String cause, String hint) {
    return source.fault(part.at(), cause, hint);
  }

  /** The names that it mentions, primes included; a call counts as its name. */
  List<Name> names() {
    List<Name> names = new ArrayList<>();
    for (Syntax part : syntax.descendants()) {
      if (part instanceof Name name) {
        names.add(name);
      } else if (part instanceof Leibniz derivative) {
        names.add(derivative.primed());
      } else if (part instanceof Apply call) {
        names.add(new Name(call.name(), call.at()));
      }
    }
    return names;
  }
}
