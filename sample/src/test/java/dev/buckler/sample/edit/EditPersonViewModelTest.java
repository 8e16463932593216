package dev.buckler.sample.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.sample.StaffDirectory;
import dev.buckler.sample.data.Department;
import dev.buckler.sample.data.Directory;
import dev.buckler.sample.data.Person;
import dev.buckler.testkit.TestApp;
import dev.buckler.viewmodel.navigation.Navigator;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class EditPersonViewModelTest {
  private final TestApp app = TestApp.start(StaffDirectory.builder(), "people/7");
  private final Directory directory = app.get(Directory.class);
  private final Person before = directory.find(7).orElseThrow();
  private final CompletableFuture<Optional<Person>> result =
      app.get(Navigator.class).push(EditPersonViewModel.class, before).toCompletableFuture();
  private final EditPersonViewModel page = app.page(EditPersonViewModel.class);

  @AfterEach
  void stop() {
    app.close();
  }

  private void save() {
    page.save.run(null);
    app.thread().settle();
  }

  @Test
  void savingFinishesWithTheEditedPerson() {
    page.department.set(Department.FINANCE);
    save();
    assertThat(result).isCompletedWithValue(Optional.of(before.movedTo(Department.FINANCE)));
  }

  @Test
  void addressOfSomeoneElseIsRefused() {
    Person other = directory.find(8).orElseThrow();
    page.email.set(other.email().toUpperCase(Locale.ROOT));
    save();
    assertThat(page.email.error().getValue().in(Locale.US))
        .isEqualTo(other.name() + " already has this address.");
    assertThat(result).isNotDone();
  }

  @Test
  void closingTheWindowAsksAboutUnsavedChanges() {
    page.notes.set("Unsaved");
    app.closeWindow();
    assertThat(app.question().title()).isEqualTo("Discard your changes?");
    app.question().cancel();
    assertThat(app.pages()).contains(EditPersonViewModel.class);
  }
}
