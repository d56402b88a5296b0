package org.odekit.scenarios.internal.document;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The fields of a JSON object, in the order in which they are put. Values are numbers, text,
 * booleans, lists and objects.
 */
public final class JsonObject {
  private final Map<String, Object> byName = new LinkedHashMap<>();

  public JsonObject put(String name, Object value) {
    byName.put(name, value);
    return this;
  }

  public JsonObject putIfPresent(String name, Optional<?> value) {
    value.ifPresent(present -> put(name, present));
    return this;
  }

  public JsonObject putUnlessEmpty(String name, JsonObject value) {
    return value.byName.isEmpty() ? this : put(name, value);
  }

  public Map<String, Object> byName() {
    return Collections.unmodifiableMap(byName);
  }
}
