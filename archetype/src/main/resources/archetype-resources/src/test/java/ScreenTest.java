package ${package};

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.buckler.testkit.By;
import dev.buckler.testkit.HeadlessApp;
import dev.buckler.testkit.User;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The whole application, by mouse and keyboard, with no display. */
class ScreenTest {
  @Test
  void editedNoteShowsInTheList() {
    try (var app = HeadlessApp.start(Main.app())) {
      User user = app.user();
      user.doubleClick(By.text("Welcome"));
      user.type(By.id("title"), "Hello");
      user.click(By.text("Save"));

      user.see(By.text("Hello").in(By.id("notes")));
      assertEquals(List.of(NotesViewModel.class), app.pages());
    }
  }
}
