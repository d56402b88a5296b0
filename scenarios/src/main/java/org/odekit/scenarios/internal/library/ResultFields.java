package org.odekit.scenarios.internal.library;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.odekit.model.Quantity;
import org.odekit.scenarios.internal.document.JsonObject;

/** Typed access to one object of results.json. A field that is absent is empty, or NaN. */
public record ResultFields(JsonObject json) {
  public Optional<ResultFields> object(String name) {
    return field(name, JsonObject.class).map(ResultFields::new);
  }

  public double number(String name) {
    return field(name, Number.class).map(Number::doubleValue).orElse(Double.NaN);
  }

  public long count(String name) {
    return field(name, Number.class).map(Number::longValue).orElse(0L);
  }

  public boolean flag(String name) {
    return field(name, Boolean.class).orElse(false);
  }

  public String text(String name) {
    return textIfAny(name).orElse("");
  }

  public Optional<String> textIfAny(String name) {
    return field(name, String.class);
  }

  /** A number that is in the unit of this object's {@code unit}. */
  public Optional<Quantity> quantity(String name) {
    return Optional.of(number(name))
        .filter(Double::isFinite)
        .map(value -> Quantity.of(value, text("unit")));
  }

  /** The finite numbers of an object, whose units are given elsewhere. */
  public Map<String, Quantity> quantities(String name, UnaryOperator<String> unitOf) {
    Map<String, Quantity> read = new LinkedHashMap<>();
    map(name, ResultFields::number)
        .forEach(
            (key, value) -> {
              if (Double.isFinite(value)) {
                read.put(key, Quantity.of(value, unitOf.apply(key)));
              }
            });
    return Collections.unmodifiableMap(read);
  }

  public List<Complex> roots(String name) {
    return list(name, root -> new Complex(root.number("re"), root.number("im")));
  }

  public List<String> texts(String name) {
    return items(name).map(String.class::cast).toList();
  }

  public List<List<Double>> matrix(String name) {
    return items(name)
        .map(row -> ((List<?>) row).stream().map(Double.class::cast).toList())
        .toList();
  }

  public <T> List<T> list(String name, Function<ResultFields, T> reader) {
    return items(name).map(item -> reader.apply(new ResultFields((JsonObject) item))).toList();
  }

  /** An object whose fields are all objects of one kind, in their order. */
  public <T> Map<String, T> objects(String name, Function<ResultFields, T> reader) {
    return map(name, (all, key) -> reader.apply(all.object(key).orElseThrow()));
  }

  /** An object whose fields are all read in one way, in their order. */
  public <T> Map<String, T> map(String name, BiFunction<ResultFields, String, T> reader) {
    Map<String, T> read = new LinkedHashMap<>();
    object(name)
        .ifPresent(
            all ->
                all.json.fields().keySet().forEach(key -> read.put(key, reader.apply(all, key))));
    return Collections.unmodifiableMap(read);
  }

  private Stream<?> items(String name) {
    return json.fields().get(name) instanceof List<?> items ? items.stream() : Stream.empty();
  }

  private <T> Optional<T> field(String name, Class<T> kind) {
    return Optional.ofNullable(json.fields().get(name)).map(kind::cast);
  }
}
