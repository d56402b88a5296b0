package org.odekit.scenarios.internal.cli.math;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.calc.Reply;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.syntax.Syntax;

/** Writes a reply as one line of JSON. */
record ReplyJson(boolean latex, boolean steps) {
  private static final JsonFactory FACTORY = new JsonFactory();

  String line(Reply reply, double milliseconds) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      // With ASCII alone, no character can be taken for the end of a line.
      json.setHighestNonEscapedChar(127);
      json.writeStartObject();
      json.writeStringField("status", reply.kind().name().toLowerCase(Locale.ROOT));
      if (reply.kind().hasAnswer()) {
        writeAnswer(reply, json);
      } else {
        json.writeStringField("message", reply.message());
      }
      json.writeNumberField("ms", Math.round(milliseconds * 10) / 10.0);
      json.writeEndObject();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  private void writeAnswer(Reply reply, JsonGenerator json) throws IOException {
    json.writeFieldName(reply.result().isPresent() ? "result" : "solutions");
    writeFormulas(reply, Print::plain, json);
    if (latex) {
      json.writeFieldName("latex");
      writeFormulas(reply, Print::latex, json);
    }
    if (reply.quadrature().isPresent()) {
      json.writeNumberField("value", reply.quadrature().getAsDouble());
    }
    writeList("conditions", reply.conditions().stream().map(Print::plain), json);
    if (reply.solutions().stream().anyMatch(branch -> !branch.conditions().isEmpty())) {
      json.writeArrayFieldStart("branch_conditions");
      for (Branch branch : reply.solutions()) {
        writeArray(branch.conditions().stream().map(Print::plain), json);
      }
      json.writeEndArray();
    }
    if (!reply.positive().isEmpty()) {
      writeList("positive", reply.positive().stream().map(Sym::name), json);
    }
    if (!reply.message().isEmpty()) {
      json.writeStringField("note", reply.message());
    }
    json.writeStringField("method", reply.method());
    if (steps) {
      writeList("steps", reply.steps().stream().map(new ReplyText(latex, true)::step), json);
    }
  }

  private static void writeFormulas(
      Reply reply, Function<Syntax, String> notation, JsonGenerator json) throws IOException {
    if (reply.result().isPresent()) {
      json.writeString(notation.apply(reply.result().get().shown()));
      return;
    }
    json.writeStartArray();
    for (Branch branch : reply.solutions()) {
      writeArray(branch.equations().stream().map(Branch.Equation::shown).map(notation), json);
    }
    json.writeEndArray();
  }

  private static void writeList(String name, Stream<String> items, JsonGenerator json)
      throws IOException {
    json.writeFieldName(name);
    writeArray(items, json);
  }

  private static void writeArray(Stream<String> items, JsonGenerator json) throws IOException {
    String[] all = items.toArray(String[]::new);
    json.writeArray(all, 0, all.length);
  }
}
