package org.odekit.model.internal.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.odekit.model.internal.check.Declarations.Kind;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.ProbeKind;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.Syntax.Apply;
import org.odekit.symbolic.internal.syntax.Syntax.Leibniz;
import org.odekit.symbolic.internal.syntax.Syntax.Name;

/**
 * Tells the question {@code max(f, from, to)} from the largest of three values. It is the question
 * where f changes along the span but a constant belongs, so that it could not be the other.
 */
final class ExtremeWindows {
  private final Declarations declared;
  private final Set<Syntax> windows = Collections.newSetFromMap(new IdentityHashMap<>());

  ExtremeWindows(Declarations declared) {
    this.declared = declared;
  }

  /** Whether this very call was marked as a window. */
  boolean includes(Apply call) {
    return windows.contains(call);
  }

  /** Marks the windows in a part of a question where a constant belongs. */
  Syntax marked(Syntax part) {
    if (!(part instanceof Apply call)) {
      return part.map(this::marked);
    }
    List<Syntax> args = new ArrayList<>(call.parts());
    boolean hasThree = args.size() == 3 && List.of("max", "min").contains(call.name());
    if (hasThree) {
      args.set(1, marked(args.get(1)));
      args.set(2, marked(args.get(2)));
      if (needsPoint(args.get(0)) && !needsPoint(args.get(1)) && !needsPoint(args.get(2))) {
        Apply window =
            new Apply(
                call.name(),
                List.of(args.get(0), declared.asPoint(args.get(1)), declared.asPoint(args.get(2))),
                call.at());
        windows.add(window);
        return window;
      }
      args.set(0, marked(args.get(0)));
    } else {
      // A question's subject runs along the span, unless it is itself an answer.
      boolean along =
          ProbeReader.isQuestion(declared, call)
              && ProbeKind.named(call.name()).orElseThrow().subject != ProbeKind.Subject.ANSWER;
      for (int i = along ? 1 : 0; i < args.size(); i++) {
        args.set(i, marked(args.get(i)));
      }
    }
    return new Apply(call.name(), List.copyOf(args), call.at());
  }

  /** Whether a formula holds, bare or through its definitions, a name that changes. */
  private boolean needsPoint(Syntax formula) {
    Set<String> seen = new HashSet<>();
    Deque<Syntax> waiting = new ArrayDeque<>(List.of(formula));
    while (!waiting.isEmpty()) {
      Syntax part = waiting.remove();
      if (part instanceof Leibniz) {
        return true;
      } else if (part instanceof Name name) {
        String stem = Declarations.stem(name.text());
        Parsed meaning = declared.formulas.get(stem);
        Source along = declared.tables.along(stem).orElse(null);
        if (along != null) {
          meaning = new Parsed(along, new Name(along.text(), 0));
        }
        if (meaning == null && declared.kind(stem).orElse(Kind.QUESTION) != Kind.QUESTION) {
          return true;
        }
        if (meaning != null && seen.add(stem)) {
          waiting.add(meaning.syntax());
        }
      } else if (!(part instanceof Apply call && ProbeReader.isQuestion(declared, call))) {
        waiting.addAll(part.parts());
      }
    }
    return false;
  }
}
