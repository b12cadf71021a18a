package dev.boxproof.prove.witness;

import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Point;
import dev.boxproof.enclose.Estimator;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Witness;
import dev.boxproof.prove.guess.Chords;
import dev.boxproof.prove.guess.Landscape;
import dev.boxproof.prove.guess.Sampler;
import dev.boxproof.prove.guess.Survey;
import dev.boxproof.rules.Piece;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** Looks for chords that a function rises above, along its directions of least curvature. */
final class ChordHunt {
  private static final int MAX_CENTRES = 8;
  private static final int MAX_VARIABLES = 16;
  private static final int RANDOM_CHORDS = 4_000;

  /** A short chord feels the second derivative alone, however slightly negative that is. */
  private static final int[] LENGTH_DIGITS = {1, 2, 4, 8, 16, 32};

  private final Refuter refuter;
  private final Landscape landscape;
  private final Expr function;
  private final List<Expr> variables;

  ChordHunt(Refuter refuter, Landscape landscape, Expr function) {
    this.refuter = refuter;
    this.landscape = landscape;
    this.function = function;
    variables = function.variables();
  }

  boolean againstConvexity(List<Domain> openBoxes) {
    List<double[]> centres = new ArrayList<>();
    for (Domain box : openBoxes.subList(0, Math.min(2, openBoxes.size()))) {
      centres.add(new Sampler(box).next());
    }
    centres.addAll(innerPoints(MAX_CENTRES));
    return farOut() || acrossKinks() || alongLeastCurvature(centres, false) || betweenSamples();
  }

  /** A function that is higher at a midpoint than at both ends is G-convex for no G. */
  boolean againstQuasiconvexity() {
    ToDoubleFunction<double[]> f = landscape.estimator(function);
    List<List<double[]>> chords = Chords.of(landscape);
    for (int k = 0; k < RANDOM_CHORDS; k++) {
      double[] a = landscape.sampler().next();
      chords.add(
          List.of(a, Chords.between(a, landscape.sampler().next(), Math.scalb(1.0, -(k % 6)))));
    }
    Predicate<List<double[]>> peaks =
        chord -> {
          double ends = Math.max(f.applyAsDouble(chord.get(0)), f.applyAsDouble(chord.get(1)));
          return f.applyAsDouble(Chords.between(chord.get(0), chord.get(1), 0.5))
                  > ends + 1e-12 * Math.abs(ends)
              && chord.stream().allMatch(landscape.sampler()::isFeasible);
        };
    List<double[]> centres = innerPoints(MAX_CENTRES);
    landscape.survey(function.negate()).lowestPoint().ifPresent(centres::add);
    return chords.stream().filter(peaks).limit(MAX_CENTRES).anyMatch(this::offer)
        || alongLeastCurvature(centres, true);
  }

  private boolean offer(List<double[]> chord) {
    return refuter.offerNear(Witness.Kind.CHORD, chord.get(0), chord.get(1));
  }

  /** Chords far out in an unbounded domain, where a slight term may take over. */
  private boolean farOut() {
    return landscape.sampler().farPoints().stream()
        .map(
            far ->
                List.of(
                    far,
                    Chords.between(
                        far, landscape.points().isEmpty() ? far : landscape.points().get(0), 0.5)))
        .filter(chord -> Chords.isBroken(landscape, function, chord))
        .limit(MAX_CENTRES)
        .anyMatch(this::offer);
  }

  /** Chords on which the function is flat for all that doubles can tell. */
  private boolean betweenSamples() {
    ToDoubleFunction<double[]> f = landscape.estimator(function);
    Predicate<List<double[]>> flat =
        chord -> {
          double ends = f.applyAsDouble(chord.get(0)) + f.applyAsDouble(chord.get(1));
          return !Arrays.equals(chord.get(0), chord.get(1))
              && !(2 * f.applyAsDouble(Chords.between(chord.get(0), chord.get(1), 0.5))
                  < ends - 1e-12 * Math.abs(ends));
        };
    return Chords.of(landscape).stream().filter(flat).limit(MAX_CENTRES).anyMatch(this::offer);
  }

  /** However slight a kink that bends the wrong way, a short enough chord across it shows it. */
  private boolean acrossKinks() {
    List<Expr> switches = new ArrayList<>();
    for (Expr node : Graph.nodes(List.of(function), Expr::isConstant)) {
      if (node.op().isPiecewise() && switches.size() < MAX_CENTRES) {
        switches.add(Piece.of(node, false).condition());
      }
    }
    for (Expr condition : switches) {
      Sampler sampler = landscape.sampler();
      Survey distance = landscape.survey(condition.pow(2));
      for (double[] start : innerPoints(2)) {
        double[] onKink = distance.minimize(sampler.lower(), sampler.upper(), start).point();
        if (through(onKink, estimates(new Derivatives().gradient(condition, variables), onKink))) {
          return true;
        }
      }
    }
    return false;
  }

  private List<double[]> innerPoints(int count) {
    List<double[]> points = landscape.points();
    List<double[]> inner = new ArrayList<>(points.subList(0, Math.min(1, points.size())));
    inner.addAll(points.subList(Math.max(0, points.size() - count + 1), points.size()));
    return inner;
  }

  private boolean alongLeastCurvature(List<double[]> centres, boolean level) {
    int n = variables.size();
    if (n == 0 || n > MAX_VARIABLES) {
      return false;
    }
    Derivatives calculus = new Derivatives();
    for (double[] centre : centres) {
      double[] gradient = estimates(calculus.gradient(function, variables), centre);
      double[] triangle = estimates(calculus.hessian(function, variables), centre);
      // A heavy penalty on the slope keeps the direction within the level set.
      double slope = Arrays.stream(gradient).map(g -> g * g).sum();
      double penalty =
          level && slope > 1e-20 ? 1e7 * Arrays.stream(triangle).map(Math::abs).sum() / slope : 0;
      DMatrixRMaj matrix = new DMatrixRMaj(n, n);
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          int row = Math.max(i, j);
          matrix.set(
              i,
              j,
              triangle[row * (row + 1) / 2 + Math.min(i, j)] + penalty * gradient[i] * gradient[j]);
        }
      }
      if (leastEigenvector(matrix).filter(direction -> through(centre, direction)).isPresent()) {
        return true;
      }
    }
    return false;
  }

  private double[] estimates(List<Expr> exprs, double[] point) {
    double[] values = new double[exprs.size()];
    Estimator.compile(landscape.domain().symbols(), exprs).evaluate(point, values);
    return values;
  }

  private static Optional<double[]> leastEigenvector(DMatrixRMaj matrix) {
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(matrix.numRows, true, true);
    if (!Arrays.stream(matrix.data).allMatch(Double::isFinite) || !eigen.decompose(matrix)) {
      return Optional.empty();
    }
    return IntStream.range(0, matrix.numRows)
        .boxed()
        .min(Comparator.comparingDouble(k -> eigen.getEigenvalue(k).real))
        .map(k -> eigen.getEigenVector(k).data);
  }

  /** Ever shorter chords that are centred exactly on a point. */
  private boolean through(double[] centre, double[] direction) {
    double size = Arrays.stream(direction).map(Math::abs).max().orElse(0);
    List<Point> near = size > 0 && Double.isFinite(size) ? refuter.near(centre) : List.of();
    if (near.isEmpty()) {
      return false;
    }
    Point middle = near.get(near.size() - 1);
    for (int digits : LENGTH_DIGITS) {
      Map<String, Rational> a = new LinkedHashMap<>(middle.coordinates());
      Map<String, Rational> b = new LinkedHashMap<>(middle.coordinates());
      for (int i = 0; i < direction.length; i++) {
        Rational step =
            Rational.of(
                BigDecimal.valueOf(direction[i] / size)
                    .setScale(16, RoundingMode.HALF_EVEN)
                    .movePointLeft(digits));
        a.merge(variables.get(i).name(), step, Rational::subtract);
        b.merge(variables.get(i).name(), step, Rational::add);
      }
      if (refuter.offer(List.of(new Point(a), new Point(b)))) {
        return true;
      }
    }
    return false;
  }
}
