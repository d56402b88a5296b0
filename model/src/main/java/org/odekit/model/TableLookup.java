package org.odekit.model;

import org.odekit.model.internal.edit.KeyEdits;

/**
 * A parameter that a column of a table gives: by default the column of the parameter's name, over
 * time, joined by straight lines. Immutable.
 */
public final class TableLookup {
  final KeyEdits keys;

  private TableLookup(KeyEdits keys) {
    this.keys = keys;
  }

  /** Reads this table. */
  public static TableLookup of(DataTable table) {
    return new TableLookup(KeyEdits.NONE.set("data", table));
  }

  /** Takes the values from this column. */
  public TableLookup column(String name) {
    return new TableLookup(keys.set("column", name));
  }

  /** Looks up along this column, in place of the time. */
  public TableLookup along(String column) {
    return new TableLookup(keys.set("x", column));
  }

  /** Holds each value until the next row. */
  public TableLookup stepwise() {
    return new TableLookup(keys.set("interpolation", "step"));
  }

  /** Joins the rows by a monotone cubic. */
  public TableLookup smooth() {
    return new TableLookup(keys.set("interpolation", "smooth"));
  }

  /** Makes the table periodic. */
  public TableLookup repeating() {
    return new TableLookup(keys.set("repeat", true));
  }
}
