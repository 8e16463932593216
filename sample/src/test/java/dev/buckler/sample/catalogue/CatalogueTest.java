package dev.buckler.sample.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buckler.sample.StaffDirectory;
import dev.buckler.testkit.TestApp;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogueTest {
  @Test
  void productionFetchesOverHttpWhatDevelopmentHasInMemory() throws InterruptedException {
    try (var app = TestApp.start(StaffDirectory.builder())) {
      Catalogue catalogue = app.get(Catalogue.class);
      assertThat(catalogue).isInstanceOf(HttpCatalogue.class);
      assertThat(catalogue.products()).isEqualTo(new InMemoryCatalogue().products());
    }
    try (var app = TestApp.start(StaffDirectory.builder(), "--environment=Development")) {
      assertThat(app.get(Catalogue.class)).isInstanceOf(InMemoryCatalogue.class);
    }
  }

  @Test
  void serverThatHasGoneIsExplained() {
    try (var app = TestApp.start(StaffDirectory.builder(), "--Http:Catalogue:Retry:MaxRetries=0")) {
      app.get(CatalogueServer.class).stop();
      assertThatThrownBy(app.get(Catalogue.class)::products)
          .hasMessage("The catalogue could not be fetched.");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "[{\"code\":\"A\"}]", "[{\"code\":", "<html>"})
  void malformedAnswerIsRefused(String json) {
    assertThatThrownBy(() -> ProductJson.read(json.getBytes(StandardCharsets.UTF_8)))
        .isInstanceOf(IOException.class);
  }
}
