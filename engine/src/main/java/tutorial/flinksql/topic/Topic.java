package tutorial.flinksql.topic;

import java.io.Serializable;

/**
 * A workspace's topic.
 *
 * @param label what the learner calls it
 * @param name what Kafka calls it: never reused, so that a dropped table's records cannot come back
 */
public record Topic(String label, String name, int partitions) implements Serializable {}
