package tutorial.flinksql.executor;

import org.apache.flink.client.deployment.executors.PipelineExecutorUtils;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.DeploymentOptions;
import org.apache.flink.core.execution.PipelineExecutor;
import org.apache.flink.core.execution.PipelineExecutorFactory;
import org.apache.flink.streaming.api.graph.StreamGraph;

/** Submits the gateway's jobs straight to the cluster in this JVM, sparing each a REST client and its back-offs. */
public final class EmbeddedExecutorFactory implements PipelineExecutorFactory {
    public static final String TARGET = "course-embedded";

    @Override
    public String getName() {
        return TARGET;
    }

    @Override
    public boolean isCompatibleWith(Configuration configuration) {
        return TARGET.equals(configuration.get(DeploymentOptions.TARGET));
    }

    @Override
    public PipelineExecutor getExecutor(Configuration unused) {
        return (pipeline, configuration, classLoader) -> {
            // The planner does not heed being cancelled, and nobody would own the job.
            if (Thread.interrupted()) {
                throw new InterruptedException("The statement was cancelled while it was being planned.");
            }
            StreamGraph graph = PipelineExecutorUtils.getStreamGraph(pipeline, configuration);
            graph.serializeUserDefinedInstances();
            boolean checkpointing = graph.getCheckpointConfig().isCheckpointingEnabled();
            return EmbeddedJobs.cluster().submitJob(graph).thenApply(job -> new PromptJobClient(job.getJobID(), classLoader, checkpointing));
        };
    }
}
