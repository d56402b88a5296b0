package org.odekit.model.internal.check;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.units.Units;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.Syntax.Apply;
import org.odekit.symbolic.internal.syntax.Syntax.Name;
import org.odekit.symbolic.internal.syntax.Syntax.Negation;
import org.odekit.symbolic.internal.syntax.Syntax.Numeral;
import org.odekit.symbolic.internal.syntax.Syntax.Product;
import org.odekit.symbolic.internal.syntax.Syntax.Quantity;
import org.odekit.symbolic.internal.syntax.Syntax.Quotient;
import org.odekit.symbolic.internal.syntax.Syntax.Sum;

/**
 * Tells temperatures from differences, which share a dimension. A formula's weight is how far it
 * moves when the zero of the scale does: 1 for a temperature, 0 for a difference, NaN if unknown.
 */
final class Temperatures {
  /** A value in K may be either; below this, beside real temperatures, it is a difference. */
  private static final double COLDEST_LIKELY_KELVIN = 150;

  private final Declarations declared;
  private final boolean hasTemperatures;
  private final Map<String, Double> weights = new HashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  Temperatures(Declarations declared, List<Quantity> written) {
    this.declared = declared;
    this.hasTemperatures = written.stream().anyMatch(Temperatures::isPlainlyATemperature);
  }

  /** Gives a name the weight of its formula. */
  void define(String name, Parsed formula) {
    weights.put(name, weigh(formula));
  }

  /** An unknown starts as what its condition says; a name that nothing defines is a temperature. */
  void start(Parsed condition) {
    List<Syntax> sides = condition.syntax().parts();
    if (sides.get(0) instanceof Apply call
        && sides.get(1).descendants().stream().noneMatch(Apply.class::isInstance)) {
      double weight = weigh(new Parsed(condition.source(), sides.get(1)));
      weights.putIfAbsent(call.name(), weight);
    }
  }

  /** Marks a name as something other than a temperature. */
  void exclude(String name) {
    weights.put(name, 0.0);
  }

  boolean isDifference(String name) {
    return Math.abs(weight(name)) < 1e-9;
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Weighs a formula, and notes where it adds two temperatures outright. */
  double weigh(Parsed formula) {
    return weigh(formula.syntax(), formula.source(), false);
  }

  private double weight(String name) {
    return name.endsWith("'")
        ? 0
        : weights.getOrDefault(name, declared.kind(name).isEmpty() ? 0.0 : 1.0);
  }

  private double weigh(Syntax part, Source source, boolean scaled) {
    if (part instanceof Quantity quantity) {
      return isPlainlyATemperature(quantity) || (!hasTemperatures && quantity.unit().equals("K"))
          ? 1
          : 0;
    }
    if (part instanceof Name name) {
      return weight(name.text());
    }
    boolean product = part instanceof Product || part instanceof Quotient;
    double[] inner =
        part.parts().stream()
            .mapToDouble(
                each -> weigh(each, source, product || (scaled && !(part instanceof Apply))))
            .toArray();
    if (part instanceof Negation) {
      return -inner[0];
    }
    if (part instanceof Sum) {
      double total = DoubleStream.of(inner).sum();
      if (total >= 2 && !scaled && hasTemperatures) {
        warnings.add(
            source.where(part.at())
                + ": this adds two temperatures, counted from absolute zero. Write a difference in K, delta_degC or delta_degF.");
      }
      return total;
    }
    if (part instanceof Apply call) {
      return ofCall(call, inner);
    }
    return DoubleStream.of(inner).allMatch(weight -> weight == 0)
        ? 0
        : product ? ofProduct(part, inner) : Double.NaN;
  }

  private double ofCall(Apply call, double[] inner) {
    if (!ProbeReader.isQuestion(declared, call) && FormulaReader.isReading(declared, call)) {
      return weight(call.name());
    }
    return switch (call.name()) {
      case "limit", "max", "min", "mean", "find", "abs", "clamp" -> inner[0];
      case "if" -> inner[1] == inner[2] ? inner[1] : Double.NaN;
      case "integral", "sqrt" -> inner[0] == 0 ? 0 : Double.NaN;
      default -> 0;
    };
  }

  /** Only plain numbers scale a weight, as in (T1 + T2)/2. */
  private static double ofProduct(Syntax product, double[] inner) {
    double weight = 1;
    int others = 0;
    for (int i = 0; i < inner.length; i++) {
      boolean divides = product instanceof Quotient && i == 1;
      if (product.parts().get(i) instanceof Numeral numeral) {
        weight *= Math.pow(numeral.value().doubleValue(), divides ? -1 : 1);
      } else {
        weight *= divides || others++ > 0 ? Double.NaN : inner[i];
      }
    }
    return weight;
  }

  private static boolean isPlainlyATemperature(Quantity quantity) {
    return Units.parse(quantity.unit()).hasOffset()
        || (quantity.unit().equals("K") && quantity.value().doubleValue() >= COLDEST_LIKELY_KELVIN);
  }
}
