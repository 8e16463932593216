package dev.buckler.host;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** An application in a temporary folder, with embedded files and a user's file of its own. */
final class TestApp {
  private final Path root;

  static final class Anchor {}

  TestApp(Path root) {
    this.root = root;
  }

  TestApp embed(String json) {
    return embed("appsettings.json", json);
  }

  TestApp embed(String name, String json) {
    return write(root.resolve("classes").resolve(name), json.getBytes(StandardCharsets.UTF_8));
  }

  TestApp save(String json) {
    return save(json.getBytes(StandardCharsets.UTF_8));
  }

  TestApp save(byte[] bytes) {
    return write(userFile(), bytes);
  }

  Path userFile() {
    return root.resolve("config").resolve("appsettings.json");
  }

  HostBuilder builder() {
    return Host.builder("test-app", anchor()).isolated(root);
  }

  static String reportOf(HostBuilder builder) {
    return catchThrowableOfType(HostException.class, builder::build).getMessage();
  }

  private TestApp write(Path file, byte[] bytes) {
    try {
      Path draft = Files.createTempFile(Files.createDirectories(file.getParent()), "draft", "");
      Files.move(Files.write(draft, bytes), file, StandardCopyOption.ATOMIC_MOVE);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Class<?> anchor() {
    try (InputStream in = Anchor.class.getResourceAsStream("TestApp$Anchor.class")) {
      URL classes = Files.createDirectories(root.resolve("classes")).toUri().toURL();
      return new Loader(classes).define(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Loader extends URLClassLoader {
    Loader(URL classes) {
      super(new URL[] {classes}, TestApp.class.getClassLoader());
    }

    Class<?> define(byte[] bytes) {
      return defineClass(null, bytes, 0, bytes.length);
    }
  }
}
