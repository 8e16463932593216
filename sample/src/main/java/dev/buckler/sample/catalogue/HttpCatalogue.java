package dev.buckler.sample.catalogue;

import dev.buckler.http.WebClient;
import dev.buckler.sample.Texts;
import dev.buckler.sample.status.Trouble;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;

/** Fetches the products from their server. */
final class HttpCatalogue implements Catalogue {
  private final WebClient client;
  private final CatalogueServer server;

  @Inject
  HttpCatalogue(@Named("catalogue") WebClient client, CatalogueServer server) {
    this.client = client;
    this.server = server;
  }

  @Override
  public List<Product> products() throws InterruptedException {
    try {
      var request = client.request(server.address() + "/products").build();
      var response = client.send(request, BodyHandlers.ofByteArray());
      if (response.statusCode() != 200) {
        throw new IOException("The server answered with status " + response.statusCode());
      }
      return ProductJson.read(response.body());
    } catch (IOException failure) {
      throw new Trouble(Texts.get("catalogue.unreachable"), failure);
    }
  }
}
