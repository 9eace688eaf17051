package tutorial.flinksql.executor;

import java.io.IOException;
import org.apache.flink.shaded.asm9.org.objectweb.asm.MethodVisitor;
import org.apache.flink.shaded.asm9.org.objectweb.asm.Opcodes;
import org.apache.flink.streaming.api.operators.collect.CollectCoordinationRequest;
import tutorial.flinksql.patch.ClassPatch;

/**
 * A query's sink answers in many small writes, on a socket for which Flink does not set TCP_NODELAY. Each answer then
 * waits for a delayed acknowledgement, which on Linux is 40 ms.
 */
public final class ResultSocket {
    private ResultSocket() {}

    /** Must run before the first query. */
    public static void sendAtOnce() throws IOException, IllegalAccessException {
        ClassPatch.load(CollectCoordinationRequest.class, "CollectSinkFunction$ServerThread", next -> new MethodVisitor(Opcodes.ASM9, next) {
            @Override
            public void visitMethodInsn(int opcode, String owner, String name, String type, boolean onInterface) {
                super.visitMethodInsn(opcode, owner, name, type, onInterface);
                if (name.equals("acceptWithoutTimeout")) {
                    super.visitInsn(Opcodes.DUP);
                    super.visitInsn(Opcodes.ICONST_1);
                    super.visitMethodInsn(Opcodes.INVOKEVIRTUAL, "java/net/Socket", "setTcpNoDelay", "(Z)V", false);
                }
            }
        });
    }
}
