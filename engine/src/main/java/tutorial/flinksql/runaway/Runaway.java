package tutorial.flinksql.runaway;

/** Why a job was stopped, in words for its owner. An Error, since Flink's string functions turn any Exception into NULL. */
final class Runaway extends Error {
    Runaway(String message) {
        super(message);
    }
}
