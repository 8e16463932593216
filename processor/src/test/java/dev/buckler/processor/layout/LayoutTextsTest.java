package dev.buckler.processor.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayoutTextsTest {
  @TempDir Path folder;
  private LayoutProject project;
  private final Person ada = new Person("Ada");

  @BeforeEach
  void project() {
    project = new LayoutProject(folder).build("return new PageLayout(bind).root();");
    project.resource("app/messages.properties", "size=Size\nwidth=10");
    project.resource("app/messages_de.properties", "size=Gr\u00f6\u00dfe\nwidth=20");
  }

  @Test
  void keysFollowTheLocaleLiveWhateverThePropertysType() throws Exception {
    project.layout("<Label id='a' text='%size' prefWidth='%width' userData='%size'/>");

    Screen.show(
        project.view(),
        ada,
        screen -> {
          Label label = screen.find(Label.class, "a");
          screen.locale.set(Locale.GERMANY);
          assertThat(List.of(label.getText(), label.getPrefWidth(), label.getUserData()))
              .containsExactly("Gr\u00f6\u00dfe", 20.0, "Gr\u00f6\u00dfe");
          screen.locale.set(Locale.ENGLISH);
          assertThat(List.of(label.getText(), label.getPrefWidth())).containsExactly("Size", 10.0);
        });
  }

  @Test
  void aLocaleWithNoTranslationGetsTheBaseFileNotTheMachinesLanguage() throws Exception {
    project.resource(
        "app/messages_" + Locale.getDefault().getLanguage() + ".properties", "size=Machine");
    project.layout("<Label id='a' text='%size'/>");

    Screen.show(
        project.view(),
        ada,
        screen -> {
          screen.locale.set(Locale.forLanguageTag("eo"));
          assertThat(screen.text("a")).isEqualTo("Size");
        });
  }

  @Test
  void switchingLeavesATextThatWasEditedOrBoundAlone() throws Exception {
    project.layout("<TextField id='a' text='%size'/><Label fx:id='b' text='%size'/>");
    project.build(
        "var ui = new PageLayout(bind); bind.with(ui.b()).oneWay(Label::textProperty, m -> m.name); return ui.root();");

    Screen.show(
        project.view(),
        ada,
        screen -> {
          screen.find(TextField.class, "a").setText("typed");
          screen.locale.set(Locale.GERMAN);
          assertThat(List.of(screen.find(TextField.class, "a").getText(), screen.text("b")))
              .containsExactly("typed", "Ada");
        });
  }

  @Test
  void aViewAndAnIncludeCanEachNameABundleInAnyUsualEncoding() throws Exception {
    project.annotations("@Layout(value = \"Page.fxml\", bundle = \"shared.texts\")");
    project.resource("shared/texts.properties", "\uFEFFsize=\u00e9a");
    project.resource(
        "shared/texts_de.properties", "size=\u00e9b".getBytes(StandardCharsets.ISO_8859_1));
    project.resource("app/part.properties", "size=\u00e9c".getBytes(StandardCharsets.UTF_16));
    project.layout("<Label id='a' text='%size'/><fx:include source='Part.fxml' resources='part'/>");
    project.resource("app/Part.fxml", LayoutProject.document("<Label id='b' text='%size'/>"));

    Screen.show(
        project.view(),
        ada,
        screen -> {
          assertThat(screen.text("a") + screen.text("b")).isEqualTo("\u00e9a\u00e9c");
          screen.locale.set(Locale.GERMAN);
          assertThat(screen.text("a")).isEqualTo("\u00e9b");
        });
  }
}
