package nerode.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** The CPU time of the calling thread, which leaves out the collector's, and the memory that it allocates. */
record Cost(double millis, double megabytes) {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    static Cost of(Runnable work) {
        long bytes = THREADS.getCurrentThreadAllocatedBytes();
        long nanos = THREADS.getCurrentThreadCpuTime();
        work.run();
        return new Cost(
                (THREADS.getCurrentThreadCpuTime() - nanos) / 1e6,
                (THREADS.getCurrentThreadAllocatedBytes() - bytes) / 1e6);
    }

    Cost plus(Cost other) {
        return new Cost(millis + other.millis, megabytes + other.megabytes);
    }

    Cost least(Cost other) {
        return new Cost(Math.min(millis, other.millis), Math.min(megabytes, other.megabytes));
    }
}
