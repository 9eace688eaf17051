package tutorial.flinksql.catalog;

import java.util.Set;
import org.apache.flink.configuration.ConfigOption;
import org.apache.flink.table.factories.Factory;

/** The plug-in's factories all answer to one name and take no options: the session says which workspace is meant. */
public interface CourseFactory extends Factory {
    @Override
    default String factoryIdentifier() {
        return CourseCatalog.NAME;
    }

    @Override
    default Set<ConfigOption<?>> requiredOptions() {
        return Set.of();
    }

    @Override
    default Set<ConfigOption<?>> optionalOptions() {
        return Set.of();
    }
}
