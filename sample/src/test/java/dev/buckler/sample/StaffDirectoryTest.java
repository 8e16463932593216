package dev.buckler.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.sample.catalogue.Product;
import dev.buckler.sample.data.Directory;
import dev.buckler.sample.data.Person;
import dev.buckler.sample.edit.EditPersonViewModel;
import dev.buckler.sample.people.PeopleViewModel;
import dev.buckler.sample.person.PersonLink;
import dev.buckler.sample.person.PersonViewModel;
import dev.buckler.sample.shell.ShellViewModel;
import dev.buckler.testkit.By;
import dev.buckler.testkit.HeadlessApp;
import dev.buckler.testkit.Leaks;
import dev.buckler.testkit.TestApp;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import javafx.scene.control.TabPane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StaffDirectoryTest {
  @Test
  void everyPageOpens() {
    var product = new Product("X", "Pen", Product.Category.OFFICE, BigDecimal.ONE, 1);
    try (var app = HeadlessApp.start(StaffDirectory.builder())) {
      List<Class<?>> opened =
          app.openEveryPage(
              new PersonLink(1, PersonLink.Part.NOTES), Person.joining(LocalDate.EPOCH), product);
      assertThat(opened).contains(PersonViewModel.class, EditPersonViewModel.class);
    }
  }

  @Test
  void routeOnTheCommandLineOpensAPersonsNotesAboveTheList() {
    try (var app = HeadlessApp.start(StaffDirectory.builder(), "people/42?tab=notes")) {
      app.user().see(By.text(app.get(Directory.class).find(42).orElseThrow().name()));
      var tabs = (TabPane) app.user().see(By.id("tabs"));
      assertThat(tabs.getSelectionModel().getSelectedItem().getText()).isEqualTo("Notes");
      assertThat(app.pages())
          .containsExactly(ShellViewModel.class, PeopleViewModel.class, PersonViewModel.class);
    }
  }

  @ParameterizedTest
  @CsvSource({"people/9999, Nobody has the number 9999.", "people/ada, whole number", "x, route"})
  void routeThatLeadsNowhereIsExplainedOverThePeople(String link, String explanation) {
    try (var app = TestApp.start(StaffDirectory.builder(), link)) {
      assertThat(app.question().message()).contains(explanation);
      app.question().accept();
      assertThat(app.pages()).containsExactly(ShellViewModel.class, PeopleViewModel.class);
    }
  }

  @Test
  void damagedDatabaseIsExplainedInTheList(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("staff.db"), "Not a database. ".repeat(20));
    try (var app = HeadlessApp.start(StaffDirectory.builder(), "--Sample:Database=" + file)) {
      app.user().see(By.textContaining("is damaged"));
      Files.delete(file);
      app.user().click(By.id("retry"));
      app.user().see(By.text("240 people"));
    }
  }

  @Test
  void closedPageIsCollected() {
    try (var app = HeadlessApp.start(StaffDirectory.builder(), "people/1")) {
      var page = new WeakReference<>(app.page(PersonViewModel.class));
      app.user().click(By.id("back"));
      app.user().see(By.id("search"));
      Leaks.assertCollected(page);
    }
  }
}
