package tutorial.flinksql.functions;

import org.apache.flink.table.functions.ScalarFunction;

/** The distance in kilometres between two points on the Earth, by the haversine formula. */
public class GeoDistance extends ScalarFunction {
    private static final double EARTH_RADIUS_KM = 6371.0;

    // Double rather than double, so that a NULL can come in and go out.
    public Double eval(Double lat1, Double lon1, Double lat2, Double lon2) {
        if (lat1 == null || lon1 == null || lat2 == null || lon2 == null) {
            return null;
        }
        double northSouth = Math.sin(Math.toRadians(lat2 - lat1) / 2);
        double eastWest = Math.sin(Math.toRadians(lon2 - lon1) / 2);
        double shrink = Math.cos(Math.toRadians(lat1)) * Math.cos(Math.toRadians(lat2));
        double haversine = northSouth * northSouth + shrink * eastWest * eastWest;
        return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
    }
}
