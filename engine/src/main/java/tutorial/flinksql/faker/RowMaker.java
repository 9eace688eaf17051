package tutorial.flinksql.faker;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import net.datafaker.Faker;
import org.apache.flink.table.data.GenericRowData;
import org.apache.flink.table.data.TimestampData;
import org.apache.flink.table.types.logical.RowType;
import org.apache.flink.types.RowKind;

/** Makes a table's rows. Row n depends on the seed and n alone, so parallelism and restarts change nothing. */
final class RowMaker implements Serializable {
    private static final long serialVersionUID = 1L;

    private final HashMap<String, String> options;
    private final RowType type;
    private final long seed;
    private final RowKind kind;
    private final boolean withRowtime;

    private transient Random random;
    private transient List<Supplier<Object>> columns;

    RowMaker(Map<String, String> options, RowType type, long seed, RowKind kind, boolean withRowtime) {
        this.options = new HashMap<>(options);
        this.type = type;
        this.seed = seed;
        this.kind = kind;
        this.withRowtime = withRowtime;
    }

    RowMaker withRowtime(boolean wanted) {
        return new RowMaker(options, type, seed, kind, wanted);
    }

    boolean upserts() {
        return kind != RowKind.INSERT;
    }

    /** Compiles the expressions, and returns the options that the columns could have had. */
    Set<String> open() {
        random = new Random();
        Fields fields = new Fields(options, new Faker(Locale.ENGLISH, random));
        columns = fields.columns(type);
        return fields.knownOptions();
    }

    GenericRowData row(long number) {
        if (columns == null) {
            open();
        }
        // Random gives alike first values for neighbouring seeds, so they are mixed first.
        random.setSeed(mix(mix(seed) + number));
        GenericRowData row = new GenericRowData(kind, columns.size() + (withRowtime ? 1 : 0));
        for (int i = 0; i < columns.size(); i++) {
            row.setField(i, columns.get(i).get());
        }
        if (withRowtime) {
            row.setField(columns.size(), TimestampData.fromEpochMillis(System.currentTimeMillis()));
        }
        return row;
    }

    RowType type() {
        return type;
    }

    private static long mix(long value) {
        return new SplittableRandom(value).nextLong();
    }
}
