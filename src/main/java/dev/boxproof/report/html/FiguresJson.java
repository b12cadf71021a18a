package dev.boxproof.report.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Point;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The data of one card's pictures, in the form that the page's scripts read. */
final class FiguresJson {
  /** A larger expression would make the page heavy and its pictures slow. */
  private static final int MOST_NODES = 20_000;

  private final JsonGenerator json;

  private FiguresJson(JsonGenerator json) {
    this.json = json;
  }

  static String of(List<Scene> scenes, @Nullable Tiling tiling) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      FiguresJson writer = new FiguresJson(json);
      json.writeStartObject();
      json.writeArrayFieldStart("scenes");
      for (Scene scene : scenes) {
        writer.scene(scene);
      }
      json.writeEndArray();
      if (tiling != null) {
        writer.tiling(tiling);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private void scene(Scene scene) throws IOException {
    List<Expr> roots = new ArrayList<>(scene.plotted());
    roots.addAll(scene.inequalities());
    List<Expr> nodes = Graph.nodes(roots);
    if (nodes.size() > MOST_NODES) {
      json.writeNull();
      return;
    }
    Set<Expr> used = new HashSet<>(nodes);
    List<Variable> variables =
        scene.domain().variables().stream().filter(v -> used.contains(v.symbol())).toList();
    json.writeStartObject();
    json.writeStringField("title", scene.title());
    json.writeBooleanField("hasEquations", scene.hasEquations());
    json.writeBooleanField("tintsViolations", scene.doubted() && !scene.hasEquations());
    variables(scene, variables);
    Map<Expr, Integer> numbers = nodes(nodes, variables);
    json.writeArrayFieldStart("curves");
    for (Scene.Curve curve : scene.curves()) {
      curve(curve, numbers);
    }
    json.writeEndArray();
    if (scene.margin() != null) {
      json.writeFieldName("margin");
      curve(scene.margin(), numbers);
    }
    json.writeArrayFieldStart("assumptions");
    for (Expr inequality : scene.inequalities()) {
      reference(inequality, numbers);
    }
    json.writeEndArray();
    places(scene, variables);
    json.writeEndObject();
  }

  private void variables(Scene scene, List<Variable> variables) throws IOException {
    Set<Expr> plotted = new HashSet<>(Graph.variables(scene.plotted()));
    json.writeArrayFieldStart("variables");
    for (Variable variable : variables) {
      double size = 0;
      for (Point mark : scene.marks()) {
        size = Math.max(size, Math.abs(mark.get(variable.name()).estimate()));
      }
      json.writeStartObject();
      axisFields(Axis.of(variable).finite(size));
      json.writeBooleanField("cutShort", !Axis.of(variable).isFinite());
      json.writeBooleanField("integer", variable.integer());
      json.writeBooleanField("plotted", plotted.contains(variable.symbol()));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void axisFields(Axis axis) throws IOException {
    json.writeStringField("name", axis.name());
    json.writeNumberField("lower", axis.lower());
    json.writeNumberField("upper", axis.upper());
  }

  /** Writes each node as its operation and its arguments, and gives the numbers of the nodes. */
  private Map<Expr, Integer> nodes(List<Expr> nodes, List<Variable> variables) throws IOException {
    Map<Expr, Integer> positions = new HashMap<>();
    variables.forEach(variable -> positions.put(variable.symbol(), positions.size()));
    Map<Expr, Integer> numbers = new HashMap<>();
    json.writeArrayFieldStart("nodes");
    for (Expr node : nodes) {
      json.writeStartArray();
      json.writeString(node.op().label());
      if (node.isNumber()) {
        json.writeNumber(approximate(node.value()));
      } else if (node.op() == Op.VARIABLE) {
        reference(node, positions);
      }
      for (Expr argument : node.args()) {
        reference(argument, numbers);
      }
      json.writeEndArray();
      numbers.put(node, numbers.size());
    }
    json.writeEndArray();
    return numbers;
  }

  private void reference(Expr node, Map<Expr, Integer> numbers) throws IOException {
    json.writeObject(numbers.get(node));
  }

  private void curve(Scene.Curve curve, Map<Expr, Integer> numbers) throws IOException {
    json.writeStartObject();
    json.writeStringField("label", curve.label());
    json.writeFieldName("node");
    reference(curve.expr(), numbers);
    json.writeEndObject();
  }

  /** The witness, and those open boxes that are boxes of this scene's variables. */
  private void places(Scene scene, List<Variable> variables) throws IOException {
    json.writeArrayFieldStart("marks");
    for (Point mark : scene.marks()) {
      numbers(variables.stream().mapToDouble(v -> approximate(mark.get(v.name()))).toArray());
    }
    json.writeEndArray();
    json.writeArrayFieldStart("openBoxes");
    for (Domain box : scene.openBoxes()) {
      if (box.symbols().equals(scene.domain().symbols())) {
        json.writeStartArray();
        for (Variable variable : variables) {
          Axis side = Axis.of(box.variable(variable.name()).orElseThrow()).finite(0);
          numbers(side.lower(), side.upper());
        }
        json.writeEndArray();
      }
    }
    json.writeEndArray();
  }

  /** A number beyond the doubles becomes infinite, and is not drawn. */
  private static double approximate(Rational x) {
    return Double.isFinite(x.abs().doubleUp())
        ? x.estimate()
        : x.signum() * Double.POSITIVE_INFINITY;
  }

  private void numbers(double... values) throws IOException {
    json.writeArray(values, 0, values.length);
  }

  private void tiling(Tiling tiling) throws IOException {
    json.writeObjectFieldStart("subdivision");
    json.writeStringField("caption", tiling.caption());
    json.writeArrayFieldStart("axes");
    for (Axis axis : List.of(tiling.across(), tiling.up())) {
      json.writeStartObject();
      axisFields(axis);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("boxes");
    for (Tiling.Tile tile : tiling.tiles()) {
      json.writeStartArray();
      json.writeString(tile.rule());
      for (double end : List.of(tile.left(), tile.right(), tile.bottom(), tile.top())) {
        json.writeNumber(end);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
