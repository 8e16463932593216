package dev.buckler.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayoutsMojoTest {
  private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);

  @TempDir Path base;

  @BeforeEach
  void project() throws IOException {
    write("src/main/resources/app/Page.fxml", "<VBox/>");
    write("src/main/resources/app/messages.properties", "a=b");
    write("src/main/java/app/Beside.fxml", "<HBox/>");
  }

  @Test
  void anUnchangedProjectKeepsItsSourceUntouched() throws Exception {
    Path source = run();
    Files.setLastModifiedTime(source, LONG_AGO);
    write("src/main/resources/app/Page.fxml", "<VBox/>");
    write("src/main/resources/app/style.css", ".root {}");

    assertThat(Files.getLastModifiedTime(run())).isEqualTo(LONG_AGO);
  }

  @Test
  void editingAddingOrDeletingALayoutOrBundleChangesTheSource() throws Exception {
    List<String> versions = new ArrayList<>(List.of(Files.readString(run())));
    for (String file :
        List.of(
            "resources/app/Page.fxml",
            "resources/app/messages.properties",
            "resources/app/messages_de.properties",
            "java/app/Beside.fxml")) {
      write("src/main/" + file, "edited");
      versions.add(Files.readString(run()));
    }
    Files.delete(base.resolve("src/main/resources/app/Page.fxml"));
    versions.add(Files.readString(run()));

    assertThat(versions).doesNotHaveDuplicates();
  }

  @Test
  void theSourceCompilesWhateverTheFilesAndTheArtifactAreCalled() throws Exception {
    write("src/main/resources/app/u000a class {.fxml", "<VBox/>");
    Path source = run();

    assertThat(Files.readString(source)).doesNotContain(base.toString());
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-Werror", source.toString()))
        .isZero();
  }

  /** Runs the goal as a new build would, and returns the one source that it adds. */
  private Path run() throws Exception {
    MavenProject project = new MavenProject();
    project.setFile(base.resolve("pom.xml").toFile());
    project.setGroupId("com.example");
    project.setArtifactId("2-new.int");
    project.getBuild().setDirectory("target");
    project.addCompileSourceRoot("src/main/java");
    Resource resources = new Resource();
    resources.setDirectory("src/main/resources");
    project.addResource(resources);

    new LayoutsMojo(project).execute();

    try (Stream<Path> files = Files.walk(Path.of(project.getCompileSourceRoots().get(1)))) {
      return files.filter(Files::isRegularFile).findFirst().orElseThrow();
    }
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(base.resolve(name).getParent());
    Files.writeString(base.resolve(name), text);
  }
}
