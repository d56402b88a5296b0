package org.odekit.scenarios.internal.explore.control;

import java.util.Locale;
import java.util.Optional;
import org.odekit.model.internal.problem.Nomenclature;
import org.odekit.scenarios.internal.document.JsonObject;

/**
 * A parameter as the page shows it.
 *
 * @param written its value as the text gives it, or the model's default
 * @param slider absent if it has no one number to move, as a table has not
 */
public record ParameterControl(String name, String written, Kind kind, Optional<Slider> slider) {
  /** Where the value comes from. */
  public enum Kind {
    /** A number in the text. */
    GIVEN,
    /** A formula of constants, which a move replaces by a number. */
    FOLLOWING,
    /** A predefined model's default, for which a move adds a line. */
    DEFAULT
  }

  /**
   * A move replaces part of the text by the new number.
   *
   * @param whole whether it counts elements, and so moves in whole steps
   * @param typical a size for its range if the value is zero
   */
  public record Slider(WrittenNumber number, Splice splice, boolean whole, double typical) {}

  /** The characters to replace, and the words to put on each side of the number. */
  public record Splice(int from, int to, String lead, String trail) {}

  public JsonObject json(Nomenclature names) {
    return new JsonObject()
        .put("name", name)
        .put(
            "label",
            names.label(name).isEmpty() && !names.hasSymbol(name) ? name : names.full(name))
        .put("written", written)
        .put("kind", kind.name().toLowerCase(Locale.ROOT))
        .putIfPresent("slider", slider.map(ParameterControl::json));
  }

  private static JsonObject json(Slider slider) {
    return new JsonObject()
        .put("value", slider.number().value())
        .put("unit", slider.number().unit())
        .put("typical", slider.typical())
        .put("grouped", slider.number().digits().contains(","))
        .put("whole", slider.whole())
        .put("from", slider.splice().from())
        .put("to", slider.splice().to())
        .put("lead", slider.splice().lead())
        .put("trail", slider.splice().trail());
  }
}
