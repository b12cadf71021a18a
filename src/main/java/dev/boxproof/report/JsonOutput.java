package dev.boxproof.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.boxproof.claim.Point;
import dev.boxproof.precise.Rational;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * The one JSON object that a command prints, written as a stream. It starts with {@code "format":
 * 1}, and closing it closes whatever is still open, so the text is valid however a command ends.
 */
public final class JsonOutput implements AutoCloseable {
  private static final int FORMAT = 1;

  private final Writer out;
  private final JsonGenerator json;

  public JsonOutput(Writer out) {
    this.out = out;
    try {
      json = new JsonFactory().createGenerator(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
    startObject().field("format", FORMAT);
  }

  private interface Step {
    void run() throws IOException;
  }

  private JsonOutput write(Step step) {
    try {
      step.run();
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private JsonOutput name(String name) {
    return write(() -> json.writeFieldName(name));
  }

  /** Starts an object as the next element of an array. */
  public JsonOutput startObject() {
    return write(json::writeStartObject);
  }

  public JsonOutput startObject(String name) {
    return name(name).startObject();
  }

  public JsonOutput endObject() {
    return write(json::writeEndObject);
  }

  public JsonOutput startArray(String name) {
    return name(name).write(json::writeStartArray);
  }

  public JsonOutput endArray() {
    return write(json::writeEndArray);
  }

  public JsonOutput nullField(String name) {
    return name(name).write(json::writeNull);
  }

  public JsonOutput field(String name, String value) {
    return name(name).element(value);
  }

  public JsonOutput field(String name, boolean value) {
    return name(name).write(() -> json.writeBoolean(value));
  }

  public JsonOutput field(String name, long value) {
    return name(name).write(() -> json.writeNumber(value));
  }

  /** An estimate; null if it is not finite. */
  public JsonOutput field(String name, double value) {
    return Double.isFinite(value)
        ? name(name).write(() -> json.writeNumber(value))
        : nullField(name);
  }

  /** The field {@code seconds}, to a microsecond. */
  public JsonOutput seconds(double seconds) {
    String plain = BigDecimal.valueOf(Math.round(seconds * 1e6), 6).toPlainString();
    return name("seconds").write(() -> json.writeNumber(plain));
  }

  public JsonOutput field(String name, List<String> lines) {
    startArray(name);
    for (String line : lines) {
      element(line);
    }
    return endArray();
  }

  public JsonOutput field(String name, Enclosure value) {
    return field(name, value, Enclosure.DOUBLE_DIGITS);
  }

  /** Both ends as decimal strings, rounded outward to so many significant digits. */
  public JsonOutput field(String name, Enclosure value, int digits) {
    return startObject(name)
        .field("lower", value.lowerText(digits))
        .field("upper", value.upperText(digits))
        .endObject();
  }

  public JsonOutput field(String name, Point point) {
    return name(name).element(point);
  }

  public JsonOutput element(String value) {
    return write(() -> json.writeString(value));
  }

  /** Each coordinate as a string that holds an exact decimal or fraction. */
  public JsonOutput element(Point point) {
    startObject();
    for (Map.Entry<String, Rational> coordinate : point.coordinates().entrySet()) {
      field(coordinate.getKey(), coordinate.getValue().toString());
    }
    return endObject();
  }

  @Override
  public void close() {
    write(
        () -> {
          json.close();
          out.write('\n');
          out.flush();
        });
  }
}
