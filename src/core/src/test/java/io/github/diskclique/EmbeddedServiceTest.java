package io.github.diskclique;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.testing.Child;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the service of docs/embedding.md, and changes its table beneath it. */
class EmbeddedServiceTest {
  private static final Pattern SERVICE =
      Pattern.compile("```java\\R(final class Interference.*?)```", Pattern.DOTALL);
  private static final String DRIVER =
      """
      import io.github.diskclique.*;
      import java.io.IOException;
      import java.sql.*;
      import java.time.Duration;
      import java.util.Map;
      import java.util.function.Consumer;
      import javax.sql.DataSource;

      class Example {
        static Statement sql;
        static int version;

        public static void main(String[] arguments) throws Exception {
          var database = new org.sqlite.SQLiteDataSource();
          database.setUrl("jdbc:sqlite:file:service?mode=memory&cache=shared");
          sql = database.getConnection().createStatement();
          sql.execute("CREATE TABLE access_point (id TEXT PRIMARY KEY, lon, lat, band, deleted, version)");
          put("a", 4.350, false);
          put("b", 4.351, false);
          put("c", 5, false);
          put("gone", 4.35, true);
          Interference service = new Interference(database);
          System.out.println(service.worstGroupOf("a").get("ids"));

          put("b", 4.351, true);
          put("c", 4.352, false);
          put("brief", 4.35, true);
          service.refresh();
          System.out.println(service.worstGroupOf("a").get("ids"));

          for (int i = 0; i < 600; i++) {
            put("far" + i, 10 + i / 10.0, false);
          }
          put("d", 4.351, false);
          service.refresh();
          service.refresh();
          System.out.println(service.worstGroupOf("a").get("ids"));
          System.out.println(service.worstGroupOf("far7").get("members"));
          try {
            service.worstGroupOf("b");
          } catch (UnknownIdException e) {
            System.out.println("404 " + e.id());
          }
        }

        static void put(String id, double lon, boolean deleted) throws SQLException {
          sql.execute("REPLACE INTO access_point VALUES ('" + id + "', " + lon + ", 50, '5', " + deleted + ", " + ++version + ")");
        }
      }
      """;

  @Tag("slow")
  @Test
  void staysFreshThroughEditsAndARebuild(@TempDir Path folder) throws Exception {
    Matcher service = SERVICE.matcher(Files.readString(Path.of("docs", "embedding.md")));
    assertThat(service.find()).isTrue();
    Path source = Files.writeString(folder.resolve("Example.java"), DRIVER + service.group(1));
    List<String> java =
        List.of(
            Child.JAVA,
            "-XX:TieredStopAtLevel=1",
            "-Dslf4j.internal.verbosity=ERROR", // The driver looks for a logger, and there is none.
            "-cp",
            System.getProperty("java.class.path"),
            source.toString());

    assertThat(Child.run(java).lines())
        .containsExactly(
            "[a, b]",
            "[a, c]",
            "[a, c, d]",
            "[{id=far7, x=10.7, y=50.0, radius=125.0, weight=1, attributes={band=5}}]",
            "404 b");
  }
}
