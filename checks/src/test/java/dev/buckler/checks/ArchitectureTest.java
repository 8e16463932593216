package dev.buckler.checks;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the module table of {@code docs/architecture.md}. */
class ArchitectureTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "inject, jakarta.inject",
    "host, dev.buckler.inject jakarta.inject org.slf4j com.fasterxml.jackson.core",
    "http, dev.buckler.host dev.buckler.inject jakarta.inject org.slf4j dev.failsafe"
        + " com.github.mizosoft.methanol javax.net",
    "viewmodel, javafx.beans javafx.collections javafx.util",
    "view, dev.buckler.viewmodel dev.buckler.host dev.buckler.inject jakarta.inject org.slf4j"
        + " javafx",
    "testkit, dev.buckler.view dev.buckler.viewmodel dev.buckler.host dev.buckler.inject"
        + " jakarta.inject org.slf4j javafx",
    "processor, javax.annotation.processing javax.lang.model javax.tools javax.xml com.sun.source"
        + " com.palantir.javapoet"
  })
  void moduleUsesOnlyWhatTheTableAllows(String module, String allowed) {
    String[] packages =
        Stream.of(allowed, "java org.jspecify dev.buckler." + module)
            .flatMap(names -> Stream.of(names.split(" ")))
            .map(name -> name + "..")
            .toArray(String[]::new);
    classes().should().onlyDependOnClassesThat().resideInAnyPackage(packages).check(load(module));
  }

  @ParameterizedTest
  @ValueSource(strings = {"inject", "host", "http", "viewmodel", "view", "testkit"})
  void nothingAtRunTimeParsesXmlOrLoadsFxml(String module) {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javafx.fxml..", "javax.xml..", "org.xml..")
        .check(load(module));
  }

  @ParameterizedTest
  @ValueSource(strings = {"inject", "host", "http", "viewmodel", "view", "testkit"})
  void moduleIsNamedForItsFolderAndKeepsItsInternalsToItself(String module) {
    ModuleDescriptor descriptor =
        ModuleFinder.of(classesOf(module)).find("dev.buckler." + module).orElseThrow().descriptor();
    assertThat(descriptor.isAutomatic()).isFalse();
    assertThat(descriptor.exports())
        .filteredOn(export -> !export.isQualified())
        .isNotEmpty()
        .noneMatch(export -> export.source().contains(".internal"));
  }

  private static JavaClasses load(String module) {
    return new ClassFileImporter().importPath(classesOf(module));
  }

  private static Path classesOf(String module) {
    return Repository.ROOT.resolve(module).resolve("target/classes");
  }
}
