package tutorial.flinksql.connector;

import java.util.Optional;
import java.util.Set;
import org.apache.flink.configuration.ConfigOption;
import org.apache.flink.table.factories.DynamicTableSinkFactory;
import org.apache.flink.table.factories.DynamicTableSourceFactory;
import org.apache.flink.table.factories.ModuleFactory;
import org.apache.flink.table.module.Module;
import tutorial.flinksql.catalog.CourseCatalog;

/** Temporary tables belong to no catalog. A module is how they, too, go through {@link CourseTableFactory}. */
public final class CourseModuleFactory implements ModuleFactory {
    @Override
    public Module createModule(Context context) {
        return new Module() {
            @Override
            public Optional<DynamicTableSourceFactory> getTableSourceFactory() {
                return Optional.of(new CourseTableFactory());
            }

            @Override
            public Optional<DynamicTableSinkFactory> getTableSinkFactory() {
                return Optional.of(new CourseTableFactory());
            }
        };
    }

    @Override
    public String factoryIdentifier() {
        return CourseCatalog.NAME;
    }

    @Override
    public Set<ConfigOption<?>> requiredOptions() {
        return Set.of();
    }

    @Override
    public Set<ConfigOption<?>> optionalOptions() {
        return Set.of();
    }
}
