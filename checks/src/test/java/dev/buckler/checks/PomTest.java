package dev.buckler.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** What is published is complete, and nothing else can be. */
class PomTest {
  private final List<String> published = values(".", "project/modules/module");

  @Test
  void unpublishedModulesAreNeitherInstalledNorDeployed() {
    assertThat(values(".", "project/profiles/profile/modules/module"))
        .contains("sample", "checks")
        .allSatisfy(
            module -> {
              assertThat(values(module, "project/properties/maven.install.skip"))
                  .containsExactly("true");
              assertThat(values(module, "project/properties/maven.deploy.skip"))
                  .containsExactly("true");
            });
  }

  @Test
  void publishedModulesNameAndDescribeThemselves() {
    assertThat(published)
        .contains("view")
        .allSatisfy(
            module -> {
              assertThat(values(module, "project/name")).hasSize(1);
              assertThat(values(module, "project/description")).hasSize(1);
            });
  }

  @Test
  void bomListsEveryLibrary() {
    List<String> libraries =
        published.stream()
            .filter(
                module ->
                    Files.exists(
                        Repository.ROOT.resolve(module + "/src/main/java/module-info.java")))
            .map(module -> "buckler-" + module)
            .toList();
    assertThat(values("bom", "project/dependencyManagement/dependencies/dependency/artifactId"))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(libraries);
  }

  /** The texts at a path of element names in a module's POM. */
  private static List<String> values(String module, String path) {
    String inAnyNamespace = path.replaceAll("[^/]+", "*[local-name()='$0']");
    var pom = new InputSource(Repository.ROOT.resolve(module + "/pom.xml").toUri().toString());
    try {
      var found =
          (NodeList)
              XPathFactory.newInstance()
                  .newXPath()
                  .evaluate(inAnyNamespace, pom, XPathConstants.NODESET);
      return IntStream.range(0, found.getLength())
          .mapToObj(i -> found.item(i).getTextContent())
          .toList();
    } catch (XPathExpressionException e) {
      throw new IllegalStateException("Cannot read the POM of " + module, e);
    }
  }
}
