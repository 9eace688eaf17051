package tutorial.flinksql.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;

/** The settings files that lie beside the launcher's classes. */
final class Resources {
    private Resources() {}

    static Properties properties(String name) throws IOException {
        try (InputStream file = Resources.class.getResourceAsStream(name)) {
            Properties properties = new Properties();
            properties.load(file);
            return properties;
        }
    }
}
