package dev.boxproof.relax.gap;

import dev.boxproof.claim.Domain;
import dev.boxproof.enclose.Batch;
import dev.boxproof.enclose.Tape;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.interval.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Encloses the integral of a nonnegative function by adaptive bisection.
 *
 * <p>On a cell with midpoint m, {@code f(x) = f(m) + g.(x - m)} for some g in the gradient's
 * enclosure. A constant g contributes nothing, so the mean of f is within {@code sum radius(g_i) *
 * width_i / 4} of f(m). That is of second order in the width, but for the cells on a kink.
 */
public final class Integral {
  private static final double RELATIVE_WIDTH = 0.004;

  /** The cells allowed in one or two dimensions, and beyond, where no budget would be enough. */
  private static final int MAX_CELLS = 1 << 20;

  private static final int MAX_CELLS_BEYOND = 1 << 17;

  private static final int MAX_HALVINGS = 50;
  private static final Interval NONNEGATIVE = Interval.of(0, Double.POSITIVE_INFINITY);

  /** A cell that was halved so many times, along each variable in turn. */
  private static final class Cell {
    final double[] corner;
    final int halvings;
    Interval integral = NONNEGATIVE;

    Cell(double[] corner, int halvings) {
      this.corner = corner;
      this.halvings = halvings;
    }

    double width(int variable) {
      return Math.scalb(1.0, -((halvings + corner.length - 1 - variable) / corner.length));
    }
  }

  private final int size;
  private final Batch onCells;
  private final Batch atMidpoints;

  private Integral(UnitCube cube) {
    List<Expr> outputs = new ArrayList<>(List.of(cube.function()));
    atMidpoints = Tape.compile(cube.variables(), outputs).newBatch();
    outputs.addAll(new Derivatives().gradient(cube.function(), cube.variables()));
    onCells = Tape.compile(cube.variables(), outputs).newBatch();
    size = cube.variables().size();
  }

  /** The function must have a value, and be nonnegative, on all of the bounded box. */
  public static Interval enclose(Expr f, Domain box, BooleanSupplier stop) {
    UnitCube cube = UnitCube.of(f, box);
    return cube.volume().multiply(new Integral(cube).mean(stop)).intersect(NONNEGATIVE);
  }

  private Interval mean(BooleanSupplier stop) {
    List<Cell> cells = new ArrayList<>(List.of(new Cell(new double[size], 0)));
    evaluate(cells);
    while (true) {
      Interval total = Interval.ZERO;
      for (Cell cell : cells) {
        total = total.add(cell.integral);
      }
      boolean spent = cells.size() >= (size <= 2 ? MAX_CELLS : MAX_CELLS_BEYOND) / 2;
      if (total.width() <= RELATIVE_WIDTH * total.lo() || spent || stop.getAsBoolean()) {
        return total;
      }
      double typical = Math.min(total.width() / cells.size(), Double.MAX_VALUE);
      List<Cell> kept = new ArrayList<>();
      List<Cell> halves = new ArrayList<>();
      for (Cell cell : cells) {
        if (cell.integral.width() >= 0.9 * typical && cell.halvings < MAX_HALVINGS * size) {
          halves.addAll(halve(cell));
        } else {
          kept.add(cell);
        }
      }
      if (halves.isEmpty()) {
        return total;
      }
      evaluate(halves);
      kept.addAll(halves);
      cells = kept;
    }
  }

  private List<Cell> halve(Cell cell) {
    int variable = cell.halvings % size;
    double[] shifted = Arrays.copyOf(cell.corner, size);
    shifted[variable] += cell.width(variable) / 2;
    return List.of(new Cell(cell.corner, cell.halvings + 1), new Cell(shifted, cell.halvings + 1));
  }

  private void evaluate(List<Cell> cells) {
    for (int first = 0; first < cells.size(); first += Batch.LANES) {
      int lanes = Math.min(Batch.LANES, cells.size() - first);
      for (int lane = 0; lane < lanes; lane++) {
        Cell cell = cells.get(first + lane);
        for (int i = 0; i < size; i++) {
          onCells.inputLower(i)[lane] = cell.corner[i];
          onCells.inputUpper(i)[lane] = cell.corner[i] + cell.width(i);
          atMidpoints.inputLower(i)[lane] = cell.corner[i] + cell.width(i) / 2;
          atMidpoints.inputUpper(i)[lane] = atMidpoints.inputLower(i)[lane];
        }
      }
      onCells.evaluate(lanes);
      atMidpoints.evaluate(lanes);
      for (int lane = 0; lane < lanes; lane++) {
        Cell cell = cells.get(first + lane);
        double volume = Math.scalb(1.0, -cell.halvings);
        Interval volumes = volume > 0 ? Interval.point(volume) : Interval.of(0, Double.MIN_VALUE);
        cell.integral = meanOn(cell, lane).multiply(volumes);
      }
    }
  }

  private Interval meanOn(Cell cell, int lane) {
    Interval natural = output(onCells, 0, lane).intersect(NONNEGATIVE);
    Interval centred = output(atMidpoints, 0, lane);
    for (int i = 0; i < size; i++) {
      Interval slope = output(onCells, i + 1, lane);
      if (!onCells.isDefined(i + 1, lane) || !slope.isBounded()) {
        return natural;
      }
      double radius = slope.subtract(Interval.point(slope.midpoint())).magnitude();
      centred =
          centred.add(Interval.of(-radius, radius).multiply(Interval.point(cell.width(i) / 4)));
    }
    return natural.intersect(centred);
  }

  private static Interval output(Batch batch, int index, int lane) {
    return Interval.of(batch.lower(index)[lane], batch.upper(index)[lane]);
  }
}
