package tutorial.flinksql.functions;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.flink.table.annotation.DataTypeHint;
import org.apache.flink.table.annotation.FunctionHint;
import org.apache.flink.table.functions.TableFunction;
import org.apache.flink.types.Row;

/** Takes all the (parent, child) edges, and emits a row for each node beneath each parent. */
@FunctionHint(output = @DataTypeHint("ROW<ancestor STRING, descendant STRING, hops INT>"))
public class ExpandHierarchy extends TableFunction<Row> {

    public void eval(@DataTypeHint("ARRAY<ROW<parent STRING, child STRING>>") Row[] edges) {
        if (edges == null) {
            return;
        }
        Map<Object, List<Object>> children = new LinkedHashMap<>();
        for (Row edge : edges) {
            if (edge != null && edge.getField(0) != null && edge.getField(1) != null) {
                children.computeIfAbsent(edge.getField(0), parent -> new ArrayList<>())
                        .add(edge.getField(1));
            }
        }
        for (Object ancestor : children.keySet()) {
            walkDown(ancestor, children);
        }
    }

    private void walkDown(Object ancestor, Map<Object, List<Object>> children) {
        // No node is visited twice, so a cycle cannot make the walk endless.
        Set<Object> seen = new HashSet<>(Set.of(ancestor));
        List<Object> level = List.of(ancestor);
        for (int hops = 1; !level.isEmpty(); hops++) {
            List<Object> next = new ArrayList<>();
            for (Object node : level) {
                for (Object child : children.getOrDefault(node, List.of())) {
                    if (seen.add(child)) {
                        collect(Row.of(ancestor, child, hops));
                        next.add(child);
                    }
                }
            }
            level = next;
        }
    }
}
