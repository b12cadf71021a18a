package dev.boxproof.support;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A JSON value to look into: an object's fields, an array's elements, or a scalar's text. */
public record Json(Map<String, Json> fields, List<Json> elements, String text) {
  public static Json parse(String text) {
    try (JsonParser parser = new JsonFactory().createParser(text)) {
      parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
      assertNotNull(parser.nextToken(), "no JSON value");
      Json value = read(parser);
      assertNull(parser.nextToken(), "text after the JSON value");
      return value;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Json read(JsonParser parser) throws IOException {
    Json value = new Json(new LinkedHashMap<>(), new ArrayList<>(), parser.getText());
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String name = parser.currentName();
        parser.nextToken();
        value.fields.put(name, read(parser));
      }
    } else if (parser.currentToken() == JsonToken.START_ARRAY) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        value.elements.add(read(parser));
      }
    }
    return value;
  }

  public boolean has(String name) {
    return fields.containsKey(name);
  }

  public Json get(String name) {
    assertTrue(has(name), () -> "no field " + name + " among " + fields.keySet());
    return fields.get(name);
  }

  public Json get(int index) {
    return elements.get(index);
  }

  /** The text of a scalar field. */
  public String text(String name) {
    return get(name).text();
  }
}
