package dev.buckler.processor.inject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneratedServicesTest {
  @TempDir Path folder;

  private Object run(String declarations, String body) throws Exception {
    String source =
        "package app;\n%s\nclass App { static Object run(Services services) { %s } }"
            .formatted(declarations, body);
    return new Project(folder).source("app/App.java", source).build().run("app.App");
  }

  @Test
  void annotatedClassesRegisterThemselvesWithTheirLifetimes() throws Exception {
    Object result =
        run(
            """
            interface Store {}
            @Singleton class Files implements Store {}
            @Scoped record Work(Store store) {}
            @Transient class Query { final Work work; @Inject Query(Work work) { this.work = work; } }
            """,
            """
            Container container = services.strict().build();
            var scope = container.openScope();
            return List.of(
                container.get(Store.class) == scope.get(Files.class),
                scope.get(Query.class) != scope.get(Query.class),
                scope.get(Query.class).work == scope.get(Work.class),
                scope.get(Work.class) != container.openScope().get(Work.class));
            """);

    assertThat(result).isEqualTo(List.of(true, true, true, true));
  }

  @Test
  void selfRegisteredClassIsCheckedThoughNothingUsesIt() {
    assertThatThrownBy(
            () ->
                run(
                    "interface Store {} @Singleton record Report(Store store) {}",
                    "return services.build();"))
        .rootCause()
        .hasMessageContaining("Store is not registered:\n    Report -> Store");
  }

  @Test
  void excludedClassIsNeitherRegisteredNorChecked() throws Exception {
    Object result =
        run(
            "@Singleton record Foreign(Thread missing) {} @Singleton record Own() {}",
            "return services.exclude(type -> type == Foreign.class).build().keys().toString();");

    assertThat(result).isEqualTo("[Own]");
  }

  @Test
  void registrationInCodeWinsAndDefaultLoses() throws Exception {
    Object result =
        run(
            """
            interface Mail {} interface Store {} interface Cache {}
            @Singleton record Smtp() implements Mail {}
            @Singleton record Files() implements Store {}
            @Singleton record Memory(String size) implements Cache {}
            record Fake() implements Mail, Store {}
            """,
            """
            services.addInstance(Mail.class, new Fake());
            services.addInstance(Store.class, new Fake()).ifAbsent();
            services.addSingleton(Memory.class).from(request -> new Memory("big"));
            var container = services.build();
            return List.of(container.get(Mail.class), container.all(Mail.class),
                container.all(Store.class), container.get(Cache.class)).toString();
            """);

    assertThat(result).isEqualTo("[Fake[], [Fake[], Smtp[]], [Files[]], Memory[size=big]]");
  }

  @Test
  void annotatedClassThatCodeChoosesByAConditionIsUsedOnlyIfThatHolds() throws Exception {
    Object result =
        run(
            """
            interface Mail {}
            @Singleton record Smtp() implements Mail {}
            @Singleton record Fake() implements Mail {}
            """,
            """
            services.addSingleton(Mail.class).to(Fake.class).inEnvironment("Development");
            return services.build().all(Mail.class)
                + " " + services.environment("Development").build().get(Mail.class);
            """);

    assertThat(result).isEqualTo("[Smtp[]] Fake[]");
  }

  @Test
  void classRegisteredBothWaysIsListedOnceAndSharesItsInstance() throws Exception {
    Object result =
        run(
            "interface Job {} @Singleton class Backup implements Job {}",
            """
            services.addSingleton(Job.class).to(Backup.class);
            var container = services.strict().build();
            return container.all(Job.class).equals(List.of(container.get(Backup.class)));
            """);

    assertThat(result).isEqualTo(true);
  }

  @Test
  void platformInterfacesAndConcreteParentsAreNotClaimed() throws Exception {
    Object result =
        run(
            """
            @Singleton class Parent {}
            @Singleton class Child extends Parent implements Runnable { public void run() {} }
            """,
            """
            var container = services.build();
            return container.keys() + " " + container.get(Parent.class).getClass().getName();
            """);

    assertThat(result).isEqualTo("[Child, Parent] app.Parent");
  }

  @Test
  void annotatedDecoratorDoesNotCompeteWithWhatItWraps() throws Exception {
    Object result =
        run(
            """
            interface Mail {}
            @Singleton record Smtp() implements Mail {}
            @Singleton record Retry(Mail inner) implements Mail {}
            """,
            """
            services.decorate(Mail.class).with(Retry.class);
            return services.strict().build().get(Mail.class).toString();
            """);

    assertThat(result).isEqualTo("Retry[inner=Smtp[]]");
  }

  @Test
  void generatedCodeAndReflectionInjectAlike() throws Exception {
    String source =
        """
        package app;
        import java.lang.annotation.*;
        enum Speed { SLOW, FAST }
        @Qualifier @Retention(RetentionPolicy.RUNTIME) @interface Tuned {
          Speed speed() default Speed.SLOW; String[] tags() default {}; Class<?> kind() default int.class;
          char mark() default 'a'; long size() default 1; Named inner() default @Named;
        }
        record Box<T>(T value) { @Inject Box {} }
        abstract class Base<T> {
          final List<Object> log = new ArrayList<>();
          @Inject T hidden;
          @Inject void first(Box<T> box) { log.add(box); log.add(hidden); }
          @Inject void dropped(T value) { log.add("dropped"); }
          @Inject void once(T value) { log.add("base"); }
        }
        @Deprecated(forRemoval = true) class Old { @Inject Old() throws java.io.IOException {} }
        class Subject extends Base<String> {
          @Inject @Named("a\\"$L\\\\ */\\n") int hidden;
          @Inject Subject(
              @Tuned(speed = Speed.SLOW) String plain,
              @Tuned(tags = "x\\"", speed = Speed.FAST, kind = Map.Entry[].class, mark = 'b', size = 2,
                  inner = @Named("n")) String tuned,
              List<? extends Box<?>> boxes, Provider<String> provider, Optional<Speed> none, String... all) {
            log.addAll(List.of(plain, tuned, boxes, provider.get(), none, all.length));
          }
          @Override void dropped(String value) { log.add("dropped too"); }
          @Override @Inject void once(String value) { log.add(hidden); }
        }
        class App {
          static Object run(Services services) {
            var parameters = Subject.class.getDeclaredConstructors()[0].getParameters();
            services.addInstance(String.class, "text");
            services.addInstance(String[].class, new String[3]);
            services.addInstance(int.class, 7).named("a\\"$L\\\\ */\\n");
            services.addInstance(String.class, "plain").qualifiedBy(Tuned.class);
            services.addInstance(Key.of(String.class).qualifiedBy(parameters[1].getAnnotations()[0]), "tuned");
            services.addInstance(new Key<Box<Long>>() {}, new Box<>(5L));
            return services%s.build().get(Subject.class).log.toString();
          }
        }
        """;
    Project generated = new Project(folder.resolve("generated"));
    Project reflected = new Project(folder.resolve("reflected"));
    generated.source("app/App.java", source.formatted(".strict()")).build();
    reflected.source("app/App.java", source.formatted("")).buildWithoutProcessor();

    String expected =
        "[plain, tuned, [Box[value=5]], text, Optional.empty, 3, Box[value=text], text, 7]";
    assertThat(generated.run("app.App")).isEqualTo(expected);
    assertThat(reflected.run("app.App")).isEqualTo(expected);
  }

  @Test
  void namedAndGenericClassesRegisterUnderTheirFullKeys() throws Exception {
    Object result =
        run(
            """
            interface Format<T> {}
            @Singleton @Named("csv") record Csv() implements Format<String> {}
            @Singleton record Digits() implements Format<Integer> {}
            @Singleton record Table<T>(Format<T> format) {}
            """,
            """
            var container = services.strict().build();
            var key = new Key<Table<Integer>>() {};
            return List.of(container.get(new Key<Map<String, Format<String>>>() {}),
                container.get(key), container.get(key) == container.get(key)).toString();
            """);

    assertThat(result).isEqualTo("[{csv=Csv[]}, Table[format=Digits[]], true]");
  }

  @Test
  void privateMemberFallsBackToReflectionWhichStrictModeRefuses() throws Exception {
    Object result =
        run(
            "@Singleton class Secret { @Inject private String word; String word() { return word; } }",
            """
            services.addInstance(String.class, "hush");
            String word = services.build().get(Secret.class).word();
            try {
              return services.strict().build();
            } catch (ServiceException e) {
              return word + " " + e.problems();
            }
            """);

    assertThat(result)
        .isEqualTo(
            "hush [Secret cannot be created: it needs reflection, which strict mode refuses.\n"
                + "Make its injected members and their types visible in its package.]");
  }

  @Test
  void classesNamedLikeThoseInGeneratedCodeDoNotConfuseIt() throws Exception {
    Object result =
        run(
            """
            @Singleton record Catalogue() {}
            @Singleton record Listing(Catalogue catalogue) {}
            @Singleton record Throwable(Listing listing) {}
            class Outer { @Singleton record Listing(app.Throwable inner) {} }
            """,
            "return services.strict().build().get(Outer.Listing.class).toString();");

    assertThat(result)
        .isEqualTo("Listing[inner=Throwable[listing=Listing[catalogue=Catalogue[]]]]");
  }

  @Test
  void serviceMayDependOnWhatAnotherProcessorGenerates() throws Exception {
    Project project =
        new Project(folder)
            .withProcessor(new Generator())
            .source(
                "app/App.java",
                """
                package app;
                @Singleton record Early() {}
                @Singleton record Waiting(Early early, Provider<Late> late) {}
                @Singleton record Constant(@Named(Late.NAME) String text) {}
                class App {
                  static Object run(Services services) {
                    services.addInstance(String.class, "found").named("late");
                    var container = services.strict().build();
                    return container.get(Waiting.class).late().get() + " " + container.get(Constant.class);
                  }
                }
                """);

    assertThat(project.build().run("app.App")).isEqualTo("Late[] Constant[text=found]");
  }

  @Test
  void missingTypeIsLeftForTheCompilerToReport() {
    Project project =
        new Project(folder).source("Report.java", "@Singleton record Report(Absent absent) {}");

    assertThat(project.diagnostics()).singleElement().asString().contains("cannot find symbol");
  }

  @Test
  void chainOfThreeThousandInOnePackageCompilesAndResolves() throws Exception {
    var chain = new StringBuilder("@Singleton class S0 { int depth; }\n");
    for (int i = 1; i < 3000; i++) {
      chain.append(
          "@Singleton class S%d { int depth; S%<d(S%d a, S0 b) { depth = a.depth + 1; } }\n"
              .formatted(i, i - 1));
    }

    assertThat(run(chain.toString(), "return services.strict().build().get(S2999.class).depth;"))
        .isEqualTo(2999);
  }

  @Test
  void generatedCodeIsReadableAndIndependentOfSourceOrder() throws Exception {
    String store = "package app; @Singleton class Files implements Store {} interface Store {}";
    String report = "package app; class Report { @Inject Report(Store s) {} @Inject Files files; }";
    Project one = new Project(folder.resolve("one"));
    Project other = new Project(folder.resolve("other"));
    one.source("Files.java", store).source("Report.java", report).diagnostics();
    other.source("Report.java", report).source("Files.java", store).diagnostics();

    assertThat(one.generated()).isEqualTo(other.generated());
    assertThat(one.generated().values())
        .singleElement()
        .asString()
        .contains(
            """
              @Override
              public void describe(Listing list) {
                list.add(0, Files.class).singleton()
                    .as(Store.class);
                list.add(1, Report.class)
                    .constructor(Store.class)
                    .members(Files.class);
              }

              @Override
              public Object create(int id, Object[] values) throws Throwable {
                return switch (id) {
                  case 0 -> new Files();
                  case 1 -> {
                    Report service = new Report((Store) values[0]);
                    service.files = (Files) values[1];
                    yield service;
                  }
                  default -> throw new IndexOutOfBoundsException(id);
                };
              }
            """);
  }

  @SupportedAnnotationTypes("*")
  private static final class Generator extends AbstractProcessor {
    private boolean done;

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!done) {
        done = true;
        try (Writer out = processingEnv.getFiler().createSourceFile("app.Late").openWriter()) {
          out.write(
              "package app; @jakarta.inject.Singleton record Late() { static final String NAME = \"late\"; }");
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }
}
