package dev.buckler.bench.run;

import java.nio.file.Path;
import java.util.regex.Pattern;

/** The jars that a program needs for one library, so that no program opens another's. */
public enum Library {
  JAKARTA("jakarta.inject-api"),
  BUCKLER_INJECT("buckler-inject|jakarta.inject-api"),
  BUCKLER(
      "buckler-(inject|host|viewmodel|view)|jakarta.inject-api|slf4j-api|jackson-core|jspecify"),
  BUCKLER_PROCESSOR("buckler-processor|javapoet(?=-0)"),
  JAVAFX("javafx-(base|graphics|controls)(?=-[0-9.]+-)|openjfx-monocle"),
  FXML("javafx-fxml(?=-[0-9.]+-)"),
  MVVMFX("mvvmfx|mvvmfx-guice|typetools|doc-annotations|slf4j-api"),
  SIMPLE_LOGGER("slf4j-simple"),
  GUICE("guice|guava|failureaccess|aopalliance|jakarta.inject-api"),
  SPRING("spring-[a-z]+|commons-logging|micrometer-[a-z]+|jakarta.inject-api"),
  DAGGER("dagger|javax.inject|jakarta.inject-api|jspecify"),
  DAGGER_PROCESSOR(
      "dagger(-[a-z]+)?|javax.inject|jakarta.inject-api|guava|failureaccess|javapoet(?=-1)"
          + "|kotlin[a-z0-9-]*|symbol-processing-api|google-java-format|incap"),
  AVAJE("avaje-inject(-aop|-events)?|avaje-applog|jakarta.inject-api"),
  AVAJE_PROCESSOR("avaje-inject-generator|avaje-spi-[a-z]+"),
  JMH("jmh-core|jopt-simple|commons-math3");

  private final Pattern jars;

  Library(String artifacts) {
    jars = Pattern.compile("(" + artifacts + ")-[0-9].*\\.jar");
  }

  boolean includes(Path jar) {
    return jars.matcher(jar.getFileName().toString()).matches();
  }
}
