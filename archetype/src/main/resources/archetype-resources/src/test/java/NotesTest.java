package ${package};

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.buckler.testkit.TestApp;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The view models, with the real services and navigation but no toolkit. */
class NotesTest {
  @Test
  void savedNoteJoinsTheList() {
    try (var app = TestApp.start(Main.app())) {
      EditorViewModel editor = newNote(app);
      editor.noteTitle.set("Buy milk");
      editor.save.run(null);
      app.thread().settle();

      List<Note> notes = app.page(NotesViewModel.class).notes;
      assertEquals("Buy milk", notes.get(notes.size() - 1).title());
    }
  }

  @Test
  void titleLongerThanTheSettingAllowsIsNotSaved() {
    try (var app = TestApp.start(Main.app(), "--Notes:MaxTitleLength=3")) {
      EditorViewModel editor = newNote(app);
      editor.noteTitle.set("Buy milk");
      editor.save.run(null);
      app.thread().settle();

      assertEquals(List.of(NotesViewModel.class, EditorViewModel.class), app.pages());
    }
  }

  @Test
  void leavingWithChangesAsksFirst() {
    try (var app = TestApp.start(Main.app())) {
      newNote(app).text.set("Half a thought");
      app.back();

      assertTrue(app.isAsking());
    }
  }

  private static EditorViewModel newNote(TestApp app) {
    app.page(NotesViewModel.class).add.run(null);
    app.thread().settle();
    return app.page(EditorViewModel.class);
  }
}
