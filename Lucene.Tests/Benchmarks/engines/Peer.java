import java.io.*;
import java.util.*;
import org.apache.lucene.search.*;

/** The Java side of the protocol that EngineProcess.ts describes. serve.js is its twin. */
abstract class Peer {
  private static final long WARM_SLICE_NANOS = 20_000_000;
  /** Keeps the compiler from dropping a result. */
  static Object sink;

  private final Map<String, List<String[]>> workloads = new LinkedHashMap<>();
  String folder, vectorsFile;

  abstract void startIndexing(boolean storeBody) throws Exception;

  abstract void add(String id, String title, String body, int number) throws Exception;

  abstract void finishIndexing() throws Exception;

  void indexVectors(int count) throws Exception {
    throw new UnsupportedOperationException("vectors");
  }

  void forceMerge() throws Exception {
    throw new UnsupportedOperationException("merge");
  }

  /** Returns the number of segments. */
  abstract int open() throws Exception;

  abstract Object run(String task, String[] words) throws Exception;

  abstract String describe(String task, String[] words) throws Exception;

  abstract void close() throws Exception;

  static int numberOf(int id) {
    return Integer.remainderUnsigned((id + 1) * 0x9e3779b1, 1_000_000);
  }

  static String describeHit(String id, ScoreDoc hit) {
    return " " + id + ":" + (hit instanceof FieldDoc ? ((FieldDoc) hit).fields[0] : (Object) (double) hit.score);
  }

  void serve(String[] args) throws Exception {
    folder = args[0];
    vectorsFile = args[1];
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, "UTF-8"));
    for (String line; (line = in.readLine()) != null; ) System.out.println(answer(line.split("\t")));
    close();
  }

  private Object answer(String[] request) throws Exception {
    long start = System.nanoTime();
    switch (request[0]) {
      case "index":
        return index(Records.read(request[1]), Integer.parseInt(request[2]), Boolean.parseBoolean(request[3]));
      case "indexVectors":
        indexVectors(Integer.parseInt(request[1]));
        return (System.nanoTime() - start) / 1e9;
      case "merge":
        forceMerge();
        return (System.nanoTime() - start) / 1e9;
      case "open":
        return open();
      case "first":
        open();
        sink = run("stored", new String[] {request[1]});
        return "done";
      case "define":
        List<String[]> queries = new ArrayList<>();
        for (int i = 2; i < request.length; i++) queries.add(request[i].split(" "));
        workloads.put(request[1], queries);
        return queries.size();
      case "check":
        StringJoiner results = new StringJoiner("\t");
        for (String[] words : workloads.get(request[1])) results.add(describe(request[1], words));
        return results;
      case "warm":
        warm(start + Long.parseLong(request[1]) * 1_000_000);
        return "done";
      case "time":
        return time(request[1], Long.parseLong(request[2]) * 1_000_000);
      default:
        throw new IllegalArgumentException(request[0]);
    }
  }

  private double index(List<String> records, int scale, boolean storeBody) throws Exception {
    int entries = records.size() / 2;
    long start = System.nanoTime();
    startIndexing(storeBody);
    for (int id = 0; id < entries * scale; id++) {
      int at = id % entries * 2;
      add(Integer.toString(id), records.get(at), records.get(at + 1), numberOf(id));
    }
    finishIndexing();
    return (System.nanoTime() - start) / 1e9;
  }

  private void warm(long end) throws Exception {
    Map<String, Integer> next = new HashMap<>();
    while (System.nanoTime() < end) {
      for (Map.Entry<String, List<String[]>> workload : workloads.entrySet()) {
        List<String[]> queries = workload.getValue();
        for (long sliceEnd = System.nanoTime() + WARM_SLICE_NANOS; System.nanoTime() < sliceEnd; ) {
          sink = run(workload.getKey(), queries.get(next.merge(workload.getKey(), 1, Integer::sum) % queries.size()));
        }
      }
    }
  }

  private double time(String task, long nanos) throws Exception {
    List<String[]> queries = workloads.get(task);
    long start = System.nanoTime(), count = 0;
    do {
      for (String[] words : queries) sink = run(task, words);
      count += queries.size();
    } while (System.nanoTime() - start < nanos);
    return (System.nanoTime() - start) / 1e3 / count;
  }
}
