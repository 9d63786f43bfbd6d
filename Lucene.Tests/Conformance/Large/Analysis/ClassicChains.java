import java.io.*;
import org.apache.lucene.analysis.*;
import org.apache.lucene.analysis.standard.*;
import org.apache.lucene.util.Version;

/** The twins of CLASSIC_CHAINS in chains.ts. Arguments: triples of chain, input file and output file. */
class ClassicChains {
  public static void main(String[] args) throws Exception {
    for (int i = 0; i < args.length; i += 3) {
      String[] name = args[i].split(" ");
      Analyzer analyzer = analyzer(name[0], Version.valueOf("LUCENE_" + name[1]));
      new Tokens() {
        TokenStream open(String text) throws IOException { return analyzer.reusableTokenStream("f", new StringReader(text)); }
      }.run(args[i + 1], args[i + 2], false);
    }
  }

  static Analyzer analyzer(String name, Version version) {
    switch (name) {
      case "standard": return new StandardAnalyzer(version);
      case "addresses": return new UAX29URLEmailAnalyzer(version);
      case "whitespace": return new WhitespaceAnalyzer(version);
      case "stop": return new StopAnalyzer(version);
      case "CJK": return new org.apache.lucene.analysis.cjk.CJKAnalyzer(version);
      case "French": return new org.apache.lucene.analysis.fr.FrenchAnalyzer(version);
      case "Dutch": return new org.apache.lucene.analysis.nl.DutchAnalyzer(version);
      case "Russian": return new org.apache.lucene.analysis.ru.RussianAnalyzer(version);
      case "German": return new org.apache.lucene.analysis.de.GermanAnalyzer(version);
    }
    return new Analyzer() {
      public TokenStream tokenStream(String field, Reader text) {
        TokenStream words = new LowerCaseFilter(version, new WhitespaceTokenizer(version, text));
        return new PorterStemFilter(name.equals("folding") ? new ASCIIFoldingFilter(words) : new ISOLatin1AccentFilter(words));
      }
    };
  }
}
