package dev.buckler.sample.people;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.sample.StaffDirectory;
import dev.buckler.sample.data.Department;
import dev.buckler.sample.data.Person;
import dev.buckler.testkit.TestApp;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PeopleViewModelTest {
  private final TestApp app = TestApp.start(StaffDirectory.builder());
  private final PeopleViewModel page = app.page(PeopleViewModel.class);

  @BeforeEach
  void letTheSearchRun() {
    app.thread().advance(Duration.ofSeconds(1));
  }

  @AfterEach
  void stop() {
    app.close();
  }

  @Test
  void searchWaitsForAPauseInTyping() {
    page.query.set("accountant");
    app.thread().advance(Duration.ofMillis(100));
    assertThat(page.people).hasSize(240);
    letTheSearchRun();
    assertThat(page.people).isNotEmpty().allMatch(one -> one.department() == Department.FINANCE);
  }

  @Test
  void deletingAsksFirst() {
    List<Person> two = List.copyOf(page.people.subList(0, 2));
    page.selected.setAll(two);
    page.delete.run(null);
    app.question().cancel();
    letTheSearchRun();
    assertThat(page.people).containsAll(two);

    page.delete.run(null);
    assertThat(app.question().title()).isEqualTo("Delete 2 people?");
    app.question().accept();
    letTheSearchRun();
    assertThat(page.people).hasSize(238).doesNotContainAnyElementsOf(two);
    assertThat(page.selected).isEmpty();
  }
}
