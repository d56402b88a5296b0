package org.odekit.symbolic.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.syntax.Syntax.Apply;

/** Says what a call of something that is no function was meant to be. */
final class UnknownFunction {
  /** Each line is what to write, then what other tools call it. */
  private static final String ELSEWHERE =
      """
      sign(x): sgn signum
      step(x): heaviside unitstep
      ceil(x): ceiling roundup
      trunc(x): fix int rounddown
      clamp(x, low, high): clip sat saturate constrain
      if(condition, a, b): ifelse iif where piecewise
      log10(x): lg
      x^y: pow power
      x^2: sqr square
      mod(a, b): rem fmod
      atan2(y, x): arctan2
      asinh(x): arcsinh
      acosh(x): arccosh
      atanh(x): arctanh
      gamma(n + 1): factorial fact
      max(x, 0): ramp relu
      1/(1 + exp(-x)): sigmoid logistic expit
      sin(x*pi/180): sind
      cos(x*pi/180): cosd
      x*pi/180: radians deg2rad
      x*180/pi: degrees rad2deg
      step(t - start) - step(t - end): pulse rect
      """;

  private UnknownFunction() {}

  static SyntaxException fault(Apply call, boolean isValue) {
    return new SyntaxException(
        call.at(), "'" + call.name() + "' is not a function", hint(call.name(), isValue));
  }

  private static String hint(String name, boolean isValue) {
    for (String line : ELSEWHERE.split("\n")) {
      String[] sides = line.split(": ");
      if (List.of(sides[1].split(" ")).contains(name.toLowerCase(Locale.ROOT))) {
        return "Write " + sides[0] + ".";
      }
    }
    if (isValue) {
      return "To multiply, write " + name + "*(...).";
    }
    List<String> known = new ArrayList<>(Lowering.functionNames());
    Stream.of(DerivedFunction.values()).map(DerivedFunction::text).forEach(known::add);
    return Spelling.nearest(name, known)
        .filter(near -> name.length() > 2 || near.equalsIgnoreCase(name))
        .map(near -> "Did you mean '" + near + "'?")
        .orElse("Nothing has this name. The manual lists the functions, under Formulas.");
  }
}
