package org.blr.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.Pipe;

/**
 * Standard output whose faults get through a PrintWriter, so that a closed pipe or a full disk ends the work. A closed
 * pipe has a {@link ClosedChannelException} as its cause.
 */
final class StandardOutput extends OutputStream {
    private static final int MORE_THAN_A_PIPE_HOLDS = 1 << 20;

    private final FileOutputStream out = new FileOutputStream(FileDescriptor.out);

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            throw new UncheckedIOException(meansClosedPipe(e) ? new ClosedChannelException() : e);
        }
    }

    /** Java gives no error number, only a message in the user's language. So this asks a pipe that it has closed. */
    private static boolean meansClosedPipe(IOException fault) {
        if (Main.ON_WINDOWS && String.valueOf(fault.getMessage()).matches("(?i).*\\bpipe\\b.*")) {
            // Windows has more messages for it than can be provoked here. This catches the English ones.
            return true;
        }
        try (OutputStream closed = pipeWithoutReader()) {
            // Windows has one message for a reader that ends during a write, and another for one that ended before.
            return failsAlike(closed, fault) || failsAlike(closed, fault);
        } catch (IOException e) {
            return false;
        }
    }

    private static OutputStream pipeWithoutReader() throws IOException {
        if (Main.ON_WINDOWS) {
            // There Java's own pipes are sockets.
            return new ProcessBuilder(System.getenv("ComSpec"), "/d", "/c", "exit")
                    .start()
                    .getOutputStream();
        }
        Pipe pipe = Pipe.open();
        pipe.source().close();
        return Channels.newOutputStream(pipe.sink());
    }

    private static boolean failsAlike(OutputStream closed, IOException fault) {
        try {
            closed.write(new byte[MORE_THAN_A_PIPE_HOLDS]);
            return false;
        } catch (IOException e) {
            return String.valueOf(e.getMessage()).equals(fault.getMessage());
        }
    }
}
