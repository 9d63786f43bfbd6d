import java.lang.management.ManagementFactory;

/** Prints the seconds that a step took, by the clock and of the processors, without the start of the JVM. */
abstract class TimedLucene extends RealLucene {
  private static long processorTime() {
    return ((com.sun.management.OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getProcessCpuTime();
  }

  void runTimed(String[] args) throws Exception {
    long clock = System.nanoTime(), processor = processorTime();
    run(args);
    System.out.println("[" + (System.nanoTime() - clock) / 1e9 + "," + (processorTime() - processor) / 1e9 + "]");
  }
}
