package dev.buckler.processor.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** A damaged layout gives a diagnostic, or else a class that compiles. It never gives a crash. */
class MangledLayoutsTest {
  private static final int FILES = 150;

  private static final String SOUND =
      LayoutProject.document(
          """
          <fx:define><Double fx:id='gap' fx:value='4'/><ToggleGroup fx:id='group'/><java.util.HashMap fx:id='map' key='1'/></fx:define>
          <padding><Insets top='$gap' left='2'/></padding>
          <Label fx:id='label' text='%hi' textFill='#102030' VBox.vgrow='ALWAYS' styleClass='a, b'>
            <font><Font name='Serif' size='12' style='bold'/></font>
            <graphic><ImageView><Image url='@Part.fxml' smooth='true'/></ImageView></graphic>
            <VBox.margin><Insets fx:constant='EMPTY'/></VBox.margin>
          </Label>
          <RadioButton toggleGroup='$group' onAction='#go' onTextChange='#go' disable='${model.age > gap * 2 || !label.visible}'/>
          <ComboBox fx:id='box' value='$map.key' promptText='${model.boss.name + model.tags[0]}'>
            <items><FXCollections fx:factory='observableArrayList'><String fx:value='x'/></FXCollections></items>
          </ComboBox>
          <Spinner min='0' max='9' editable='true' prefWidth='${box.value}'/>
          <SplitPane dividerPositions='0.2, 0.7'><fx:reference source='label'/><fx:include source='Part.fxml'/></SplitPane>
          <Button><text>Go</text><properties key='$null'/></Button>""");

  private static final Pattern VALUE = Pattern.compile("(?<==')[^']*(?=')");
  private static final Pattern NAME = Pattern.compile("[\\w:.]+(?==')");
  private static final Pattern EMPTY_ELEMENT = Pattern.compile("<[\\w:.]+ [^<]*?/>");
  private static final Pattern TAG_NAME = Pattern.compile("(?<=<)[\\w:.]+(?= [^<]*?/>)");
  private static final Pattern WORD = Pattern.compile("\\w+");

  @Property(tries = 2, seed = "2024", shrinking = ShrinkingMode.OFF)
  void everyMessageIsADiagnosticOfTheLayoutCompiler(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Path folder = Files.createTempDirectory("mangled");
    try {
      LayoutProject project =
          new LayoutProject(folder).resource("app/Page.fxml", SOUND).members("void go() {}");
      project
          .resource("app/messages.properties", "hi=Hi")
          .resource("app/Part.fxml", LayoutProject.document(""));
      for (int i = 0; i < FILES; i++) {
        project.resource("app/M" + i + ".fxml", mangle(mangle(SOUND, random), random));
        project.source(
            "app/M" + i + ".java",
            "package app; @dev.buckler.view.Layout(\"M#.fxml\") abstract class M# implements dev.buckler.view.View<dev.buckler.processor.layout.Person> { void go() {} }"
                .replace("#", "" + i));
      }

      List<String> messages =
          project.compile(
              "-proc:only",
              "-Xmaxerrs",
              "10000",
              "-Xmaxwarns",
              "10000",
              "-cp",
              System.getProperty("java.class.path"));

      assertThat(messages)
          .isNotEmpty()
          .allMatch(it -> it.matches("(warning: )?M\\d+\\.fxml:\\d+:\\d+: .* \\[BKL[34]\\d\\d]"));
      assertThat(compileWhatWasGenerated(folder)).isEmpty();
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  private static String compileWhatWasGenerated(Path folder) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of("-proc:none", "-Xlint:all,-path", "-d", folder.resolve("classes").toString()));
    try (Stream<Path> files = Files.walk(folder)) {
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
    }
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    ToolProvider.getSystemJavaCompiler()
        .run(null, output, output, arguments.toArray(String[]::new));
    return output.toString(StandardCharsets.UTF_8);
  }

  private static String mangle(String text, Random random) {
    int at = random.nextInt(text.length());
    return switch (random.nextInt(12)) {
      case 0 ->
          text.substring(0, at)
              + text.substring(Math.min(text.length(), at + 1 + random.nextInt(8)));
      case 1 ->
          text.substring(0, at)
              + "<>&'$%@\\{}.[#\0".charAt(random.nextInt(14))
              + text.substring(at);
      case 2, 3 -> transplant(text, VALUE, random);
      case 4 -> transplant(text, NAME, random);
      case 5, 6 -> transplant(text, EMPTY_ELEMENT, random);
      case 7 -> transplant(text, TAG_NAME, random);
      case 8 -> transplant(text, WORD, random);
      default -> text;
    };
  }

  /** Puts one piece of the markup in the place of another of its kind. */
  private static String transplant(String text, Pattern kind, Random random) {
    var pieces = kind.matcher(text).results().toList();
    var from = pieces.get(random.nextInt(pieces.size()));
    var to = pieces.get(random.nextInt(pieces.size()));
    return text.substring(0, to.start()) + from.group() + text.substring(to.end());
  }
}
