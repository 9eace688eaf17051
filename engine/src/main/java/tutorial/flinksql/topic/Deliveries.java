package tutorial.flinksql.topic;

import java.io.IOException;
import java.util.concurrent.Semaphore;
import org.apache.kafka.clients.producer.ProducerRecord;

/** One writer's records on the shared producer. It waits for its own only, so a stuck writer delays no other. */
public final class Deliveries {
    private static final int IN_FLIGHT = 2_000;

    private final Semaphore room = new Semaphore(IN_FLIGHT);
    private final Kafka kafka;
    private volatile Exception failure;

    public Deliveries(Kafka kafka) {
        this.kafka = kafka;
    }

    public void send(ProducerRecord<byte[], byte[]> record) throws IOException, InterruptedException {
        rethrow();
        room.acquire();
        kafka.producer().send(record, (written, error) -> {
            if (error != null) {
                failure = error;
            }
            room.release();
        });
    }

    /** Returns once Kafka holds every record sent so far. */
    public void await() throws IOException, InterruptedException {
        room.acquire(IN_FLIGHT);
        room.release(IN_FLIGHT);
        rethrow();
    }

    private void rethrow() throws IOException {
        if (failure != null) {
            throw new IOException("Kafka refused a record.", failure);
        }
    }
}
