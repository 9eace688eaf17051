package tutorial.flinksql.topic;

import java.io.IOException;
import java.util.List;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.runtime.connector.source.ScanRuntimeProviderContext;
import org.apache.flink.types.RowKind;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** Decodes a table's records outside any job, as its source would. */
public final class RecordViewer {
    private final RecordDecoder decoder;

    public RecordViewer(TopicLayout layout, Topic topic) throws Exception {
        decoder = layout.decoder(ScanRuntimeProviderContext.INSTANCE, topic, List.of());
        decoder.open(new FormatContext());
    }

    public RowKind kind(ConsumerRecord<byte[], byte[]> record) {
        return decoder.kind(record);
    }

    /** The physical columns, or null for a record that holds no row that the table's format can read. */
    public RowData row(ConsumerRecord<byte[], byte[]> record) {
        try {
            return decoder.decode(record, kind(record));
        } catch (IOException | RuntimeException unreadable) {
            // A job that meets this record reports the fault in Flink's own words.
            return null;
        }
    }
}
