package tutorial.flinksql.faker;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import net.datafaker.Faker;
import org.apache.flink.table.api.ValidationException;
import org.apache.flink.table.data.GenericArrayData;
import org.apache.flink.table.data.GenericMapData;
import org.apache.flink.table.data.GenericRowData;
import org.apache.flink.table.types.logical.LogicalType;
import org.apache.flink.table.types.logical.RowType;
import org.apache.flink.table.types.logical.utils.LogicalTypeUtils;
import tutorial.flinksql.guard.Limits;

/** Builds a maker of values for each column, from the options under fields.NAME. */
final class Fields {
    private final Map<String, String> options;
    private final Faker faker;
    private final Set<String> known = new HashSet<>();

    Fields(Map<String, String> options, Faker faker) {
        this.options = options;
        this.faker = faker;
    }

    /** Every option that the columns built so far could have had. */
    Set<String> knownOptions() {
        return known;
    }

    List<Supplier<Object>> columns(RowType row) {
        return fields("fields", row, 1);
    }

    /** {@code copies} is how many of these values one row holds, through the collections around them. */
    private List<Supplier<Object>> fields(String path, RowType row, double copies) {
        return row.getFields().stream()
                .map(field -> nullable(path + "." + field.getName(), field.getType(), copies))
                .toList();
    }

    private Supplier<Object> nullable(String path, LogicalType type, double copies) {
        String key = path + ".null-rate";
        double rate = number(key, 0);
        if (!(rate >= 0 && rate <= 1)) {
            throw new ValidationException("'" + key + "' must lie between 0 and 1.");
        }
        if (rate > 0 && !type.isNullable()) {
            throw new ValidationException("'" + key + "' is set, but that column is NOT NULL.");
        }
        Supplier<Object> value = value(path, type, copies);
        return rate == 0 ? value : () -> faker.random().nextDouble() < rate ? null : value.get();
    }

    private Supplier<Object> value(String path, LogicalType type, double copies) {
        int length = length(path, copies);
        List<LogicalType> children = type.getChildren();
        switch (type.getTypeRoot()) {
            case ROW:
                return row(path, (RowType) type, copies);
            case ARRAY: {
                Supplier<Object> element = element(path, children.get(0), copies * length);
                // Flink casts the array itself, as to Integer[], when it unboxes the elements.
                Class<?> elementClass = LogicalTypeUtils.toInternalConversionClass(children.get(0));
                return () -> {
                    Object[] elements = (Object[]) Array.newInstance(elementClass, length);
                    Arrays.setAll(elements, i -> element.get());
                    return new GenericArrayData(elements);
                };
            }
            case MULTISET: {
                Supplier<Object> element = element(path, children.get(0), copies * length);
                return () -> {
                    Map<Object, Integer> counts = new LinkedHashMap<>();
                    for (int i = 0; i < length; i++) {
                        counts.merge(element.get(), 1, Integer::sum);
                    }
                    return new GenericMapData(counts);
                };
            }
            case MAP: {
                Supplier<Object> key = value(path + ".key", children.get(0), copies * length);
                Supplier<Object> value = nullable(path + ".value", children.get(1), copies * length);
                return () -> {
                    Map<Object, Object> entries = new HashMap<>();
                    for (int i = 0; i < length; i++) {
                        entries.put(key.get(), value.get());
                    }
                    return new GenericMapData(entries);
                };
            }
            default:
                return scalar(path, type, copies);
        }
    }

    /** An element shares its collection's options, unless it is a collection and needs a length of its own. */
    private Supplier<Object> element(String path, LogicalType type, double copies) {
        return switch (type.getTypeRoot()) {
            case ARRAY, MULTISET, MAP -> value(path + ".element", type, copies);
            case ROW -> row(path, (RowType) type, copies);
            default -> scalar(path, type, copies);
        };
    }

    private Supplier<Object> row(String path, RowType type, double copies) {
        List<Supplier<Object>> fields = fields(path, type, copies);
        return () -> GenericRowData.of(fields.stream().map(Supplier::get).toArray());
    }

    private Supplier<Object> scalar(String path, LogicalType type, double copies) {
        String key = path + ".expression";
        known.add(key);
        String text = options.get(key);
        if (text == null) {
            throw new ValidationException("A faker table needs an expression for every column. Add '" + key + "'.");
        }
        Expression expression = explained(key, () -> new Expression(text));
        Function<String, Object> converter = explained(key, () -> Values.converter(type));
        return () -> explained(key, () -> {
            String value = expression.evaluate(faker);
            Limits.GENERATED_LENGTH.check("The value", value.length() * copies);
            return converter.apply(value);
        });
    }

    private int length(String path, double copies) {
        String key = path + ".length";
        double length = number(key, 1);
        if (length < 0 || length != Math.rint(length)) {
            throw new ValidationException("'" + key + "' must be a whole number, 0 or more.");
        }
        Limits.GENERATED_LENGTH.check("'" + key + "'", length * copies);
        return (int) length;
    }

    private double number(String key, double fallback) {
        known.add(key);
        try {
            return options.containsKey(key) ? Double.parseDouble(options.get(key)) : fallback;
        } catch (NumberFormatException e) {
            throw new ValidationException("'" + key + "' must be a number, not '" + options.get(key) + "'.");
        }
    }

    /** Names the option in the message, and drops the cause, since the learner is shown the innermost one. */
    private static <T> T explained(String key, Supplier<T> step) {
        try {
            return step.get();
        } catch (RuntimeException e) {
            throw new ValidationException("Cannot use '" + key + "'. " + e.getMessage());
        }
    }
}
