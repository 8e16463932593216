package dev.buckler.sample.catalogue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;

/** Products as the server sends them: an array of flat objects. */
final class ProductJson {
  private static final JsonFactory JSON = new JsonFactory();

  private ProductJson() {}

  static byte[] write(List<Product> products) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = JSON.createGenerator(bytes)) {
      json.writeStartArray();
      for (Product product : products) {
        json.writeStartObject();
        json.writeStringField("code", product.code());
        json.writeStringField("name", product.name());
        json.writeStringField("category", product.category().name());
        json.writeNumberField("price", product.price());
        json.writeNumberField("stock", product.stock());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    return bytes.toByteArray();
  }

  static List<Product> read(byte[] bytes) throws IOException {
    try (JsonParser json = JSON.createParser(bytes)) {
      if (json.nextToken() != JsonToken.START_ARRAY) {
        throw new IOException("The products are no JSON array");
      }
      var products = new ArrayList<Product>();
      while (json.nextToken() == JsonToken.START_OBJECT) {
        products.add(product(json));
      }
      return products;
    }
  }

  private static Product product(JsonParser json) throws IOException {
    var fields = new HashMap<String, String>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      json.nextToken();
      fields.put(json.currentName(), json.getText());
      json.skipChildren();
    }
    try {
      return new Product(
          fields.getOrDefault("code", ""),
          fields.getOrDefault("name", ""),
          Product.Category.valueOf(fields.getOrDefault("category", "")),
          new BigDecimal(fields.getOrDefault("price", "")),
          Integer.parseInt(fields.getOrDefault("stock", "")));
    } catch (IllegalArgumentException malformed) {
      throw new IOException("This is no product: " + fields, malformed);
    }
  }
}
