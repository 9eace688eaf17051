package tutorial.flinksql.faker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.apache.flink.table.api.EnvironmentSettings;
import org.apache.flink.table.api.TableEnvironment;
import org.apache.flink.types.Row;
import org.apache.flink.util.CloseableIterator;
import org.junit.jupiter.api.Test;
import tutorial.flinksql.examples.ExamplesCatalog;

/** The connector and the example tables under a stock planner, on a local cluster. */
class FakerSqlTest {
    private static TableEnvironment flink(EnvironmentSettings settings) {
        TableEnvironment flink = TableEnvironment.create(settings);
        flink.getConfig().set("parallelism.default", "1");
        flink.registerCatalog(ExamplesCatalog.NAME, new ExamplesCatalog());
        return flink;
    }

    private static List<Row> first(int count, TableEnvironment flink, String sql) throws Exception {
        List<Row> rows = new ArrayList<>();
        try (CloseableIterator<Row> result = flink.executeSql(sql).collect()) {
            while (rows.size() < count && result.hasNext()) {
                rows.add(result.next());
            }
        }
        return rows;
    }

    @Test
    void aCountedTableRunsInBatchAndAnEndlessOneDoesNot() throws Exception {
        TableEnvironment flink = flink(EnvironmentSettings.inBatchMode());
        String sql = "SELECT COUNT(DISTINCT click_id), MIN(view_time), MAX(view_time), MAX(user_agent LIKE 'Opera/%') "
                + "FROM examples.marketplace.clicks";
        assertThat(first(2, flink, sql + " /*+ OPTIONS('number-of-rows' = '900', 'rows-per-second' = '10000') */"))
                .containsExactly(Row.of(900L, 10, 120, true));
        assertThatThrownBy(() -> flink.explainSql(sql)).hasStackTraceContaining("unbounded");
    }

    @Test
    void anEndlessTableMovesItsWatermarkAndJoinsALookup() throws Exception {
        TableEnvironment flink = flink(EnvironmentSettings.inStreamingMode());
        flink.executeSql("CREATE TABLE people (id INT, name STRING) WITH ('connector' = 'faker', "
                + "'fields.id.expression' = '0', 'fields.name.expression' = 'Ada')");
        List<Row> rows = first(3, flink, """
                SELECT o.customer_id - p.id, p.name
                FROM (SELECT customer_id, PROCTIME() AS seen FROM examples.marketplace.orders) AS o
                JOIN people FOR SYSTEM_TIME AS OF o.seen AS p ON o.customer_id = p.id""");
        assertThat(rows).containsExactly(Row.of(0, "Ada"), Row.of(0, "Ada"), Row.of(0, "Ada"));
        assertThat(first(1, flink, """
                SELECT COUNT(*) > 0
                FROM TUMBLE(TABLE examples.marketplace.orders, DESCRIPTOR(`$rowtime`), INTERVAL '0.1' SECOND)
                GROUP BY window_start, window_end""")).containsExactly(Row.of(true));
    }

    @Test
    void theExamplesPlanButCannotBeChanged() {
        TableEnvironment flink = flink(EnvironmentSettings.inStreamingMode());
        flink.executeSql("USE examples.marketplace");
        assertThat(flink.listTables()).containsExactly("clicks", "customers", "orders", "products");
        assertThat(flink.explainSql("SELECT * FROM customers, products")).contains("ChangelogNormalize");
        for (String sql : List.of(
                "DROP TABLE orders",
                "ALTER TABLE orders SET ('seed' = '9')",
                "CREATE VIEW v AS SELECT 1 AS a",
                "INSERT INTO orders /*+ OPTIONS('connector' = 'blackhole') */ VALUES ('a', 1, 'b', 1.0)")) {
            assertThatThrownBy(() -> flink.executeSql(sql)).hasStackTraceContaining("is read-only");
        }
        assertThatThrownBy(() -> flink.explainSql("SELECT * FROM orders /*+ OPTIONS('rows-per-second' = '10001') */"))
                .hasStackTraceContaining("MAX_ROWS_PER_SECOND");
        assertThatThrownBy(() -> flink.explainSql("SELECT * FROM orders /*+ OPTIONS('fields.prize.length' = '1') */"))
                .hasStackTraceContaining("fits no column");
    }
}
