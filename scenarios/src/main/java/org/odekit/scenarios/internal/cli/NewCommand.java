package org.odekit.scenarios.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.odekit.model.internal.catalog.Catalog;
import org.odekit.model.internal.catalog.Template;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.input.Place;
import org.odekit.scenarios.internal.scenario.Bundled;
import org.odekit.symbolic.internal.syntax.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code odekit new}. */
@Command(
    name = "new",
    description =
        "Prints a bundled scenario, or one for a model, as a commented file to start from.",
    mixinStandardHelpOptions = true,
    footerHeading = "%nExample:%n",
    footer = "  odekit new mixing-tank > tank.yaml")
final class NewCommand implements Runnable {

  @Spec @Nullable CommandSpec spec;

  @Parameters(
      paramLabel = "NAME",
      description = "A name from 'odekit list', or 'schema' for the JSON Schema of scenario files.")
  String name = "";

  @Override
  public void run() {
    PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
    List<String> tables = Bundled.tables();
    if (tables.contains(name) || name.equals("schema")) {
      out.print(Bundled.resource(name.equals("schema") ? "scenario.schema.json" : name).text());
      return;
    }
    List<String> names = Bundled.names();
    String scenario =
        Stream.concat(
                names.stream().filter(name::equals),
                names.stream().filter(each -> Bundled.value(each, "model").equals(name)))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        Place.whole(name),
                        "there is no such model or bundled scenario",
                        Spelling.nearest(
                                name,
                                Stream.concat(
                                        names.stream(), Catalog.all().stream().map(Template::name))
                                    .toList())
                            .map(near -> "Did you mean '" + near + "'?")
                            .orElse("'odekit list' names them.")));
    String text = Bundled.scenario(scenario).text();
    out.print(text);
    tables.stream()
        .filter(text::contains)
        .forEach(
            table -> out.print("\n# To get the table: odekit new " + table + " > " + table + "\n"));
  }
}
