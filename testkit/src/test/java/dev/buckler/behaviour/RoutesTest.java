package dev.buckler.behaviour;

import static dev.buckler.viewmodel.navigation.RouteParameter.choice;
import static dev.buckler.viewmodel.navigation.RouteParameter.integer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buckler.behaviour.Script.Home;
import dev.buckler.behaviour.Script.Named;
import dev.buckler.testkit.TestApp;
import dev.buckler.view.app.AppBuilder;
import dev.buckler.viewmodel.navigation.Navigator;
import dev.buckler.viewmodel.navigation.Route;
import dev.buckler.viewmodel.navigation.RouteException;
import dev.buckler.viewmodel.navigation.RouteParameter;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutesTest extends FlowTest {
  enum Tab {
    INFO,
    NOTES
  }

  @Override
  AppBuilder describe() {
    var person = integer("id").and(choice("tab", Tab.class).orElse(Tab.INFO), (i, t) -> i + "" + t);
    return script
        .app()
        .route(Route.at("people/{id}").page(Home.class).page(Named.class, person))
        .route(Route.at("people/new").page(Named.class, RouteParameter.text("as").orElse("New")))
        .route(Route.at("say/{words}").page(Named.class, RouteParameter.text("words")));
  }

  @ParameterizedTest
  @CsvSource({
    "people/42?tab=notes, Home 42NOTES",
    "/People/42/, Home 42INFO",
    "staff://people/7?tab=INFO#top, Home 7INFO",
    "people/new, New",
    "people/new?as=a+b%26c, a b&c",
    "say/a+b%2Fc%C3%A9, a+b/cé"
  })
  void aLinkPutsItsPagesInPlaceOfTheStack(String link, String pages) {
    push(home, "Old").navigator.open(link);
    assertThat(stack()).isEqualTo(pages);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "staff/1|no route fits it. The routes are [people/{id}, people/new, say/{words}].",
        "people/x|\"id\" must be a whole number that fits 32 bits, not \"x\".",
        "people/1?tab=pay|\"tab\" must be one of info, notes, not \"pay\".",
        "people/1?tba=info|\"tba\" is not among its query parameters, [tab].",
        "people/1?id=2|\"id\" is not among its query parameters, [tab].",
        "people/1?tab=info&tab=notes|\"tab\" is given twice.",
        "say/100%|\"100%\" has a % that two hexadecimal digits do not follow."
      })
  void anUnknownOrMalformedLinkIsAClearErrorThatLeavesTheStackAlone(String link, String reason) {
    assertThatThrownBy(home.navigator.open(link).toCompletableFuture()::join)
        .cause()
        .isInstanceOf(RouteException.class)
        .hasMessage("Cannot open \"" + link + "\": " + reason);
    assertThat(script.log).isEmpty();
  }

  @Test
  void aRouteOpensAllItsPagesOrNoneAndLoadsOnlyTheTopOne() {
    script.fail("1INFO.initialize");
    assertThat(home.navigator.open("people/1").toCompletableFuture()).isCompletedExceptionally();
    assertThat(app.page(Home.class)).isSameAs(home);
    assertThat(script.log).endsWith("1INFO.scopeClosed", "Home.destroy", "Home.scopeClosed");
    home.navigator.open("people/2");
    assertThat(script.log).contains("2INFO.load").doesNotContain("Home.load");
  }

  @Test
  void mistakesInRoutesAreReportedTogetherAtStartUp() {
    AppBuilder wrong =
        describe()
            .route(Route.at("PEOPLE/{name}").page(Named.class, RouteParameter.text("nmae")))
            .route(Route.at("find?q={q}"));
    assertThatThrownBy(() -> TestApp.start(wrong))
        .hasMessageContainingAll(
            "Cannot start: 4 problems.",
            "The route \"PEOPLE/{name}\" has {name}, but its pages read only [nmae].",
            "The route \"PEOPLE/{name}\" fits the same links as \"people/{id}\".",
            "The route \"find?q={q}\" opens nothing. Add a page to it.",
            "cannot have \"find?q={q}\" in its path.");
  }

  @Property(tries = 100, seed = "6")
  void anyTextSurvivesALinkAndNoLinkFailsOtherwiseThanClearly(
      @ForAll("texts") String words, @ForAll("texts") String junk) {
    try (var own = TestApp.start(describe())) {
      Navigator navigator = own.get(Navigator.class);
      navigator.open("people/new?as=" + URLEncoder.encode(words, StandardCharsets.UTF_8));
      assertThat(names(navigator)).isEqualTo(words);
      navigator.open("people/" + junk);
      assertThat(own.thread().takeFailures()).allMatch(RouteException.class::isInstance);
    }
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.strings().withChars("a1/?&=%#+ :{}é€").ofMaxLength(8);
  }
}
