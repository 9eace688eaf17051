package tutorial.flinksql.faker;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.connector.source.Boundedness;
import org.apache.flink.api.connector.source.SourceSplit;
import org.apache.flink.api.connector.source.util.ratelimit.RateLimiter;
import org.apache.flink.connector.datagen.source.DataGeneratorSource;
import org.apache.flink.table.data.RowData;

/** Flink's generator source, evenly paced, and honest about having no end. */
final class FakerSource extends DataGeneratorSource<RowData> {
    static final long ENDLESS = Long.MAX_VALUE;
    private static final long serialVersionUID = 1L;

    private final boolean endless;

    FakerSource(RowMaker maker, long rate, long count, TypeInformation<RowData> type) {
        super(maker::row, count, parallelism -> new Pace<>((double) rate / parallelism), type);
        this.endless = count == ENDLESS;
    }

    @Override
    public Boundedness getBoundedness() {
        return endless ? Boundedness.CONTINUOUS_UNBOUNDED : Boundedness.BOUNDED;
    }

    /** Lets the first row go at once. Unlike Flink's own limiter, it keeps no thread for each job. */
    private static final class Pace<S extends SourceSplit> implements RateLimiter<S> {
        private static final long MAX_BACKLOG_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

        private final long nanosPerRow;
        private long due = System.nanoTime();

        Pace(double rowsPerSecond) {
            nanosPerRow = (long) (TimeUnit.SECONDS.toNanos(1) / rowsPerSecond);
        }

        @Override
        public CompletionStage<Void> acquire(int rows) {
            long now = System.nanoTime();
            // Short delays are made up for, but a long stall is not followed by a flood.
            long wait = Math.max(due - now, -MAX_BACKLOG_NANOS);
            due = now + wait + nanosPerRow * rows;
            return wait <= 0
                    ? CompletableFuture.completedFuture(null)
                    : new CompletableFuture<Void>().completeOnTimeout(null, wait, TimeUnit.NANOSECONDS);
        }
    }
}
