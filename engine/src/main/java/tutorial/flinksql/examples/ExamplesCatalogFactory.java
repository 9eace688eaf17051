package tutorial.flinksql.examples;

import java.util.Set;
import org.apache.flink.configuration.ConfigOption;
import org.apache.flink.table.catalog.Catalog;
import org.apache.flink.table.factories.CatalogFactory;

/** Lets a catalog store name the examples catalog by its type. */
public final class ExamplesCatalogFactory implements CatalogFactory {
    public static final String IDENTIFIER = "course-examples";

    @Override
    public String factoryIdentifier() {
        return IDENTIFIER;
    }

    @Override
    public Set<ConfigOption<?>> requiredOptions() {
        return Set.of();
    }

    @Override
    public Set<ConfigOption<?>> optionalOptions() {
        return Set.of();
    }

    @Override
    public Catalog createCatalog(Context context) {
        return new ExamplesCatalog();
    }
}
