package org.odekit.scenarios.internal.cli;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.odekit.model.internal.catalog.Catalog;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.Inline;
import org.odekit.scenarios.internal.document.PlainText;
import org.odekit.scenarios.internal.scenario.Bundled;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code odekit list}. */
@Command(
    name = "list",
    description = "Lists the predefined models and the bundled scenarios.",
    mixinStandardHelpOptions = true)
final class ListCommand implements Runnable {
  @Spec @Nullable CommandSpec spec;

  @Override
  public void run() {
    List<Block> blocks =
        List.of(
            new Block.Heading(1, "Bundled scenarios, for 'odekit run NAME' and 'odekit new NAME'"),
            table(
                Bundled.names().stream().map(name -> List.of(name, Bundled.value(name, "title")))),
            new Block.Heading(
                1, "Models, for 'model:' in a scenario file and for 'odekit new NAME'"),
            table(Catalog.all().stream().map(model -> List.of(model.name(), model.summary()))));
    Objects.requireNonNull(spec).commandLine().getOut().print(PlainText.of(blocks));
  }

  private static Block table(Stream<List<String>> rows) {
    Block.Column column = new Block.Column("", false);
    return new Block.Grid(
        List.of(column, column),
        rows.map(row -> row.stream().<Inline>map(Inline.Text::new).toList()).toList());
  }
}
