package dev.buckler.maven;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** Makes the next compilation pick up a changed FXML file or bundle, in main and in test code. */
@Mojo(name = "layouts", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class LayoutsMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  @SuppressWarnings("NullAway.Init") // Maven sets it.
  private MavenProject project;

  /** Creates the goal; Maven calls this. */
  public LayoutsMojo() {}

  LayoutsMojo(MavenProject project) {
    this.project = project;
  }

  @Override
  public void execute() throws MojoExecutionException {
    try {
      Path main =
          write(
              "generated-sources",
              "Layouts",
              project.getResources(),
              project.getCompileSourceRoots());
      project.addCompileSourceRoot(main.toString());
      // A project without tests should not look as if it had some.
      if (project.getTestCompileSourceRoots().stream()
          .anyMatch(root -> Files.isDirectory(folder(root)))) {
        Path test =
            write(
                "generated-test-sources",
                "TestLayouts",
                project.getTestResources(),
                project.getTestCompileSourceRoots());
        project.addTestCompileSourceRoot(test.toString());
      }
    } catch (IOException | UncheckedIOException e) {
      throw new MojoExecutionException("Cannot record the digests of the layouts: " + e, e);
    }
  }

  private Path write(
      String generated, String className, List<Resource> resources, List<String> sources)
      throws IOException {
    Digests digests = new Digests(project.getBasedir().toPath());
    for (Resource resource : resources) {
      digests.addFolder(folder(resource.getDirectory()));
    }
    for (String source : sources) {
      digests.addFolder(folder(source));
    }
    Path root = folder(project.getBuild().getDirectory()).resolve(generated).resolve("buckler");
    digests.write(root, project.getGroupId() + "." + project.getArtifactId(), className);
    return root;
  }

  private Path folder(String name) {
    return project.getBasedir().toPath().resolve(name);
  }
}
