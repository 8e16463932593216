package dev.buckler.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.URLDecoder;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;

class AddressPropertiesTest {
  @Property(tries = 300, seed = "1")
  void usersTextStaysOneSegmentOrQueryValue(@ForAll @StringLength(max = 20) String text) {
    String relative = Addresses.expand("a/x{id}?q={q}&end", new Object[] {text, text});
    URI uri = URI.create(Addresses.below(URI.create("http://example.invalid/api"), relative));
    assertThat(uri.getRawPath().split("/", -1))
        .extracting(segment -> URLDecoder.decode(segment, UTF_8))
        .containsExactly("", "api", "a", "x" + text);
    assertThat(uri.getRawQuery().split("&", -1))
        .extracting(pair -> URLDecoder.decode(pair, UTF_8))
        .containsExactly("q=" + text, "end");
  }
}
