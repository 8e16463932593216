import org.jspecify.annotations.NullMarked;

/** A staff directory. It opens and exports nothing, since Buckler needs neither. */
@NullMarked
module dev.buckler.sample {
  requires atlantafx.base;
  requires com.fasterxml.jackson.core;
  requires dev.buckler.http;
  requires dev.buckler.view;
  requires java.sql;
  requires jdk.httpserver;
  requires org.kordamp.ikonli.core;
  requires org.kordamp.ikonli.feather;
  requires org.kordamp.ikonli.javafx;
  requires org.xerial.sqlitejdbc;
}
