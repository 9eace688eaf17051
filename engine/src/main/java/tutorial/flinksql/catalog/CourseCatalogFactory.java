package tutorial.flinksql.catalog;

import org.apache.flink.table.catalog.Catalog;
import org.apache.flink.table.factories.CatalogFactory;

/** Gives a session its workspace's catalog. */
public final class CourseCatalogFactory implements CatalogFactory, CourseFactory {
    @Override
    public Catalog createCatalog(Context context) {
        return Workspaces.of(context.getConfiguration());
    }
}
