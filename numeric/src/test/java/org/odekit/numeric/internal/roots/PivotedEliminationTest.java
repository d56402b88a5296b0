package org.odekit.numeric.internal.roots;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.odekit.numeric.internal.compile.Program;

class PivotedEliminationTest {
  @Test
  void solvesSparseSystemsWithZerosOnTheDiagonal() {
    Random random = new Random(5);
    for (int size = 2; size <= 12; size++) {
      Program program = new Program();
      RealMatrix matrix = MatrixUtils.createRealMatrix(size, size);
      List<Map<Integer, Integer>> rows = new ArrayList<>();
      for (int i = 0; i < size; i++) {
        rows.add(new HashMap<>());
        for (int j : new int[] {(i + 1) % size, random.nextInt(size), random.nextInt(size)}) {
          matrix.setEntry(i, j, random.nextGaussian());
          rows.get(i).put(j, program.constant(matrix.getEntry(i, j)));
        }
      }
      double[] wanted = random.doubles(size).toArray();
      PivotedElimination elimination =
          new PivotedElimination(program, rows, List.of(size), column -> program.constant(1));
      int[] loads = IntStream.range(0, size).map(program::input).toArray();
      Arrays.stream(elimination.solve(loads)).forEach(program::output);
      program.output(elimination.orientations()[0]);
      double[] found = new double[size + 1];
      program.kernel().evaluate(matrix.operate(wanted), found);
      assertArrayEquals(wanted, Arrays.copyOf(found, size), 1e-10);
      assertEquals(Math.signum(new LUDecomposition(matrix).getDeterminant()), found[size]);
    }
  }
}
