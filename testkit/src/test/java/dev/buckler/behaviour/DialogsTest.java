package dev.buckler.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buckler.behaviour.Script.Home;
import dev.buckler.behaviour.Script.Named;
import dev.buckler.viewmodel.dialog.FileChoice;
import dev.buckler.viewmodel.text.Phrase;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import org.junit.jupiter.api.Test;

class DialogsTest extends FlowTest {
  private static final Phrase TITLE = Phrase.of("Title");
  private static final Phrase MESSAGE = Phrase.of("Message");

  @Test
  void aTestReadsAndAnswersEachKindOfQuestion() {
    var seen = home.dialogs.alert(TITLE, MESSAGE);
    assertThat(app.question().title()).isEqualTo("Title");
    assertThat(app.question().message()).isEqualTo("Message");
    app.question().accept();
    assertThat(seen).isCompleted();

    var name = home.dialogs.prompt(TITLE, MESSAGE, "old");
    app.question().enter("new").accept();
    assertThat(name).isCompletedWithValue(Optional.of("new"));

    CompletionStage<Optional<DayOfWeek>> day =
        home.dialogs.choose(TITLE, List.of(DayOfWeek.values()), it -> Phrase.of(it.name()));
    assertThatThrownBy(() -> app.question().answer("Someday"))
        .hasMessageStartingWith("\"Title\" offers [MONDAY, ");
    app.question().answer("FRIDAY");
    assertThat(day).isCompletedWithValue(Optional.of(DayOfWeek.FRIDAY));
    assertThatThrownBy(app::question).hasMessage("No question is open. The open pages are [Home]");
  }

  @Test
  void choosersGiveThePathsOrNothing() {
    var choice = FileChoice.titled(TITLE).filter(MESSAGE, "*.csv");
    var one = home.dialogs.saveFile(choice);
    var many = home.dialogs.openFiles(choice);
    var folder = home.dialogs.openFolder(choice);
    app.chooseFiles(Path.of("a.csv"));
    app.chooseFiles(Path.of("a.csv"), Path.of("b.csv"));
    app.chooseFiles();
    assertThat(one).isCompletedWithValue(Optional.of(Path.of("a.csv")));
    assertThat(many).isCompletedWithValue(List.of(Path.of("a.csv"), Path.of("b.csv")));
    assertThat(folder).isCompletedWithValue(Optional.empty());
    assertThatThrownBy(() -> choice.filter(MESSAGE))
        .hasMessage("A file filter needs a pattern, such as *.csv");
  }

  @Test
  void aDialogClosesWithThePageThatAskedForIt() {
    Named asking = push(home, "A");
    var answer = asking.dialogs.confirm(TITLE, MESSAGE, TITLE);
    asking.dialogs.showInWindow(Named.class, "Custom");
    asking.navigator.back();
    assertThat(app.pages()).containsExactly(Home.class);
    assertThat(app.isAsking()).isFalse();
    assertThat(answer).isCompletedExceptionally();
  }

  @Test
  void aToastOutlastsTheDialogThatFinishedJustBeforeIt() {
    home.dialogs.show(Named.class, "A");
    Named dialog = top();
    dialog.finishWith("saved");
    dialog.dialogs.toast(Phrase.of("Saved"));
    assertThat(app.toasts()).containsExactly("Saved");
  }

  @Test
  void aToastOutlastsTheWindowThatFinishedJustBeforeIt() {
    home.navigator.openWindow(Named.class, "A");
    Named window = top();
    window.finishWith("saved");
    window.dialogs.toast(Phrase.of("Saved"));
    assertThat(app.toasts()).containsExactly("Saved");
  }

  @Test
  void aChooserWhosePageHasClosedIsWithdrawn() {
    Named asking = push(home, "A");
    var dropped = asking.dialogs.openFile(FileChoice.titled(TITLE));
    asking.navigator.back();
    var wanted = home.dialogs.openFile(FileChoice.titled(TITLE));
    app.chooseFiles(Path.of("a.csv"));
    assertThat(dropped).isCompletedExceptionally();
    assertThat(wanted).isCompletedWithValue(Optional.of(Path.of("a.csv")));
  }
}
