package org.gatehold.app.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.gatehold.solver.Threads;

/** Samples the heap in use, garbage included, and on Linux the whole process, where OR-Tools' memory shows. */
final class PeakMemory implements AutoCloseable {

    private final MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
    private final ScheduledExecutorService sampler =
            Executors.newSingleThreadScheduledExecutor(Threads.named("memory"));
    private final AtomicLong heap = new AtomicLong();
    private final AtomicLong process = new AtomicLong();

    PeakMemory() {
        memory.gc();
        sample();
        var unused = sampler.scheduleWithFixedDelay(this::sample, 0, 25, TimeUnit.MILLISECONDS);
    }

    private void sample() {
        heap.accumulateAndGet(memory.getHeapMemoryUsage().getUsed() >> 20, Math::max);
        process.accumulateAndGet(residentMegabytes(ProcessHandle.current().pid()), Math::max);
    }

    /** Zero where the system does not say. */
    static long residentMegabytes(long process) {
        try {
            return Files.readAllLines(Path.of("/proc", String.valueOf(process), "status")).stream()
                    .filter(line -> line.startsWith("VmRSS:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) >> 10)
                    .sum();
        } catch (IOException notLinux) {
            // Only Linux has this file; elsewhere the heap alone is measured.
            return 0;
        }
    }

    long heapMegabytes() {
        return heap.get();
    }

    /** Zero where the system does not say. */
    long processMegabytes() {
        return process.get();
    }

    @Override
    public void close() {
        sampler.shutdownNow();
    }
}
