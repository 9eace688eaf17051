package tutorial.flinksql.examples;

import java.util.Set;
import org.apache.flink.configuration.ConfigOption;
import org.apache.flink.table.connector.sink.DynamicTableSink;
import org.apache.flink.table.connector.source.DynamicTableSource;
import org.apache.flink.table.factories.DynamicTableSinkFactory;
import org.apache.flink.table.factories.DynamicTableSourceFactory;
import tutorial.flinksql.connector.StatementTrace;
import tutorial.flinksql.faker.FakerTableFactory;

/** Serves both directions, so that no hint on an example table can send Flink looking for another connector. */
final class ExamplesTableFactory implements DynamicTableSourceFactory, DynamicTableSinkFactory {
    private final FakerTableFactory faker = new FakerTableFactory();

    @Override
    public DynamicTableSource createDynamicTableSource(Context context) {
        StatementTrace.noteOther(context);
        return faker.createDynamicTableSource(context);
    }

    @Override
    public DynamicTableSink createDynamicTableSink(Context context) {
        throw ExamplesCatalog.readOnly();
    }

    @Override
    public String factoryIdentifier() {
        return faker.factoryIdentifier();
    }

    @Override
    public Set<ConfigOption<?>> requiredOptions() {
        return faker.requiredOptions();
    }

    @Override
    public Set<ConfigOption<?>> optionalOptions() {
        return faker.optionalOptions();
    }
}
