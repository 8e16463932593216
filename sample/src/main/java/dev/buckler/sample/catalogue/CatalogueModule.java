package dev.buckler.sample.catalogue;

import dev.buckler.host.HostContext;
import dev.buckler.host.HostModule;

/** Fetches products over HTTP from a server of our own, or in Development straight from memory. */
public final class CatalogueModule implements HostModule {
  @Override
  public void configure(HostContext host) {
    if (host.environment().isDevelopment()) {
      host.services().addSingleton(Catalogue.class).to(InMemoryCatalogue.class);
    } else {
      host.services().addSingleton(Catalogue.class).to(HttpCatalogue.class);
      host.hosted(CatalogueServer.class);
    }
  }
}
