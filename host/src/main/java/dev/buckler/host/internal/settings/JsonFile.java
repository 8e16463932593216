package dev.buckler.host.internal.settings;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.buckler.host.internal.settings.Setting.Shape;
import dev.buckler.host.settings.Origin;
import dev.buckler.host.settings.SettingsException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Reads one settings file, in the JSON that .NET accepts: with comments and trailing commas. */
final class JsonFile {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .build();

  private final JsonParser parser;
  private final String file;
  private final Origin.Layer layer;

  private JsonFile(JsonParser parser, String file, Origin.Layer layer) {
    this.parser = parser;
    this.file = file;
    this.layer = layer;
  }

  /**
   * Reads the whole stream as one layer.
   *
   * @throws SettingsException with the line and column, if the text is not a JSON object
   */
  static Setting read(InputStream in, String file, Origin.Layer layer, List<String> warnings)
      throws IOException {
    try (JsonParser parser = JSON.createParser(SettingsText.read(in, file, warnings))) {
      return new JsonFile(parser, file, layer).readDocument();
    }
  }

  private Setting readDocument() throws IOException {
    var root = new Setting("");
    try {
      JsonToken first = parser.nextToken();
      if (first == null) {
        return root;
      }
      if (first != JsonToken.START_OBJECT) {
        throw fault("Settings must be one JSON object. Start the file with {.");
      }
      readMembers(root, 0);
      if (parser.nextToken() != null) {
        throw fault("There is more text after the closing }. Move it inside or remove it.");
      }
      return root;
    } catch (JsonProcessingException e) {
      // Jackson's exception quotes the file, which may hold a password, so it is not the cause.
      JsonLocation at = e.getLocation() != null ? e.getLocation() : parser.currentLocation();
      throw new SettingsException(List.of(place(at) + ": " + JsonFaults.explain(e)));
    }
  }

  private void readMembers(Setting object, int depth) throws IOException {
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      parser.nextToken();
      readValue(object, key, depth + Setting.depthOf(key));
    }
  }

  private void readValue(Setting parent, String key, int depth) throws IOException {
    if (depth > Setting.MAX_DEPTH) {
      throw fault("The settings are nested deeper than 64 levels, which is the limit.");
    }
    var origin = new Origin(layer, place(parser.currentTokenLocation()));
    Setting node = parent.reach(key, origin);
    JsonToken token = parser.currentToken();
    boolean reopensSection = node.shape() == Shape.OBJECT && token == JsonToken.START_OBJECT;
    if (node.text() != null || (node.shape() != Shape.UNSTATED && !reopensSection)) {
      throw fault(
          "The key \"" + key + "\" is already set at " + node.origin() + ". Keys ignore case.");
    }
    if (token == JsonToken.START_OBJECT) {
      node.setShape(Shape.OBJECT);
      readMembers(node, depth);
    } else if (token == JsonToken.START_ARRAY) {
      node.setShape(Shape.ARRAY);
      for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
        readValue(node, Integer.toString(index), depth + 1);
      }
    } else if (token == JsonToken.VALUE_NULL) {
      node.setShape(Shape.NULL);
    } else {
      node.setText(parser.getText(), origin);
    }
  }

  private SettingsException fault(String cause) {
    return new SettingsException(List.of(place(parser.currentTokenLocation()) + ": " + cause));
  }

  private String place(JsonLocation at) {
    return String.join(
        ":", file, Integer.toString(at.getLineNr()), Integer.toString(at.getColumnNr()));
  }
}
