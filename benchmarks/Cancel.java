import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.blr.library.Library;
import org.blr.model.study.Study;

/**
 * Cancels an analysis at moments spread over its length, and prints the longest time that it then went on. The arguments
 * are the input, and then pairs of a setting and its value.
 */
public final class Cancel {
    private static final int MOMENTS = 20;

    private Cancel() {}

    public static void main(String[] arguments) {
        Library library = Library.open();
        Study study = library.read(Path.of(arguments[0]));
        for (int i = 1; i < arguments.length; i += 2) {
            library.set(study, arguments[i], arguments[i + 1]);
        }
        nanosAfter(Duration.ofDays(1).toNanos(), library, study);
        long start = System.nanoTime();
        nanosAfter(Duration.ofDays(1).toNanos(), library, study);
        long wholeNanos = System.nanoTime() - start;
        long worstNanos = IntStream.range(0, MOMENTS)
                .mapToLong(moment -> nanosAfter(wholeNanos * moment / MOMENTS, library, study))
                .max()
                .orElseThrow();
        System.out.printf("%7.2f s   of %.2f s%n", worstNanos / 1e9, wholeNanos / 1e9);
    }

    /** Until the call has returned, and the loops that it spread over the cores have ended too. */
    private static long nanosAfter(long delayNanos, Library library, Study study) {
        long cancelledAt = System.nanoTime() + delayNanos;
        try {
            library.analyze(study, study.getSolutions().getFirst(), (task, done, total) -> {
                if (System.nanoTime() - cancelledAt > 0) {
                    throw new CancellationException();
                }
            });
            return Math.max(0, System.nanoTime() - cancelledAt);
        } catch (CancellationException e) {
            ForkJoinPool.commonPool().awaitQuiescence(1, TimeUnit.MINUTES);
            return System.nanoTime() - cancelledAt;
        }
    }
}
