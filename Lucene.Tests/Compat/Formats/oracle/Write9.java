import java.nio.file.Path;
import org.apache.lucene.index.*;
import org.apache.lucene.store.FSDirectory;

/** An empty index of Lucene 9. */
public final class Write9 {
  public static void main(String[] args) throws Exception {
    new IndexWriter(FSDirectory.open(Path.of(args[0])), new IndexWriterConfig()).close();
  }
}
