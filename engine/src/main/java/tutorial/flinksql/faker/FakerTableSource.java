package tutorial.flinksql.faker;

import java.util.List;
import java.util.Map;
import org.apache.flink.table.api.DataTypes;
import org.apache.flink.table.connector.ChangelogMode;
import org.apache.flink.table.connector.source.DynamicTableSource;
import org.apache.flink.table.connector.source.LookupTableSource;
import org.apache.flink.table.connector.source.ScanTableSource;
import org.apache.flink.table.connector.source.SourceProvider;
import org.apache.flink.table.connector.source.abilities.SupportsReadingMetadata;
import org.apache.flink.table.connector.source.lookup.LookupFunctionProvider;
import org.apache.flink.table.types.DataType;
import org.apache.flink.table.types.logical.LogicalType;
import org.apache.flink.table.types.utils.TypeConversions;

/** A faker table, scanned or looked up. Its one piece of metadata is the moment a row was made. */
final class FakerTableSource implements ScanTableSource, LookupTableSource, SupportsReadingMetadata {
    private final long rate;
    private final long count;
    private RowMaker maker;
    private LogicalType produced;

    FakerTableSource(RowMaker maker, long rate, long count) {
        this.maker = maker;
        this.rate = rate;
        this.count = count;
        this.produced = maker.type();
    }

    @Override
    public ChangelogMode getChangelogMode() {
        // Flink 2.2's planner fails on a watermark assigner above a source whose deletes hold only the key.
        return maker.upserts() ? ChangelogMode.upsert(false) : ChangelogMode.insertOnly();
    }

    @Override
    public ScanRuntimeProvider getScanRuntimeProvider(ScanContext context) {
        DataType type = TypeConversions.fromLogicalToDataType(produced);
        return SourceProvider.of(new FakerSource(maker, rate, count, context.createTypeInformation(type)));
    }

    @Override
    public LookupRuntimeProvider getLookupRuntimeProvider(LookupContext context) {
        return LookupFunctionProvider.of(new FakerLookup(maker, context.getKeys()));
    }

    @Override
    public Map<String, DataType> listReadableMetadata() {
        return Map.of("$rowtime", DataTypes.TIMESTAMP_LTZ(3).notNull());
    }

    @Override
    public void applyReadableMetadata(List<String> keys, DataType producedType) {
        maker = maker.withRowtime(!keys.isEmpty());
        produced = producedType.getLogicalType();
    }

    @Override
    public DynamicTableSource copy() {
        FakerTableSource copy = new FakerTableSource(maker, rate, count);
        copy.produced = produced;
        return copy;
    }

    @Override
    public String asSummaryString() {
        return "Faker";
    }
}
