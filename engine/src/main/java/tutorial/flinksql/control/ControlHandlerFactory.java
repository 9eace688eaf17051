package tutorial.flinksql.control;

import java.util.Map;
import java.util.Optional;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.runtime.io.network.netty.InboundChannelHandlerFactory;
import org.apache.flink.shaded.netty4.io.netty.channel.ChannelHandler;
import tutorial.flinksql.executor.EmbeddedJobs;

/** Flink's extension point for its REST servers, the gateway's among them. */
public final class ControlHandlerFactory implements InboundChannelHandlerFactory {
    @Override
    public int priority() {
        return 0;
    }

    @Override
    public Optional<ChannelHandler> createHandler(Configuration configuration, Map<String, String> responseHeaders) {
        return Optional.of(new ControlHandler(EmbeddedJobs.available()));
    }
}
