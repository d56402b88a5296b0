package org.odekit.model.internal.algebra;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.odekit.symbolic.internal.budget.Budget;

/** Gives equations (rows) unknowns (columns) of their own, and sorts them into blocks. */
final class EquationMatching {
  private static final int NONE = -1;

  private final IntFunction<int[]> columnsOf;
  private final int[] rowOf;
  private final int[] columnOf;

  /** For each column that the last search reached, the row from which it did. */
  private final Map<Integer, Integer> reached = new LinkedHashMap<>();

  EquationMatching(int rows, int columns, IntFunction<int[]> columnsOf) {
    this.columnsOf = columnsOf;
    rowOf = new int[columns];
    columnOf = new int[rows];
    Arrays.fill(rowOf, NONE);
    Arrays.fill(columnOf, NONE);
  }

  /**
   * Finds a column for a row, passing others on along a path if need be; false if there is none.
   */
  boolean match(int row) {
    reached.clear();
    Deque<Integer> waiting = new ArrayDeque<>(List.of(row));
    while (!waiting.isEmpty()) {
      int next = waiting.poll();
      int[] columns = columnsOf.apply(next);
      Budget.spend(1 + columns.length / 8);
      for (int column : columns) {
        if (reached.putIfAbsent(column, next) != null) {
          continue;
        }
        if (rowOf[column] == NONE) {
          passOn(column);
          return true;
        }
        waiting.add(rowOf[column]);
      }
    }
    return false;
  }

  private void passOn(int free) {
    for (int column = free; column != NONE; ) {
      int row = reached.getOrDefault(column, NONE);
      int before = columnOf[row];
      columnOf[row] = column;
      rowOf[column] = row;
      column = before;
    }
  }

  /** After a failed match: the columns that its row competes for, all of them taken. */
  Set<Integer> contested() {
    return reached.keySet();
  }

  /** Negative if the column has no row. */
  int rowOf(int column) {
    return rowOf[column];
  }

  int columnOf(int row) {
    return columnOf[row];
  }

  /**
   * The smallest sets of matched rows that must be solved together, each after those that it needs.
   * This is Tarjan's search, with a stack of its own since a chain may be long.
   */
  List<List<Integer>> blocks() {
    int[] number = new int[columnOf.length];
    int[] lowest = new int[columnOf.length];
    int count = 0;
    Deque<Integer> open = new ArrayDeque<>();
    Deque<Visit> path = new ArrayDeque<>();
    List<List<Integer>> blocks = new ArrayList<>();
    for (int root = 0; root < columnOf.length; root++) {
      int next = columnOf[root] == NONE || number[root] > 0 ? NONE : root;
      while (next != NONE || !path.isEmpty()) {
        if (next != NONE) {
          number[next] = ++count;
          lowest[next] = count;
          open.push(next);
          path.push(new Visit(next, Arrays.stream(columnsOf.apply(next)).iterator()));
        }
        Visit visit = path.element();
        int row = visit.row();
        int other = visit.columns().hasNext() ? rowOf[visit.columns().next()] : row;
        next = other != NONE && number[other] == 0 ? other : NONE;
        if (next == NONE && other != NONE) {
          lowest[row] = Math.min(lowest[row], lowest[other]);
        }
        if (other == row && !visit.columns().hasNext()) {
          path.pop();
          if (lowest[row] == number[row]) {
            blocks.add(close(open, row, lowest));
          } else {
            lowest[path.element().row()] = Math.min(lowest[path.element().row()], lowest[row]);
          }
        }
      }
    }
    return blocks;
  }

  private record Visit(int row, Iterator<Integer> columns) {}

  private static List<Integer> close(Deque<Integer> open, int first, int[] lowest) {
    List<Integer> block = new ArrayList<>();
    for (int row = NONE; row != first; ) {
      row = open.pop();
      lowest[row] = Integer.MAX_VALUE;
      block.add(row);
    }
    Collections.sort(block);
    return block;
  }
}
