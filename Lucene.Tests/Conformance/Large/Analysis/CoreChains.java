import java.io.*;
import java.util.*;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.*;
import org.apache.lucene.analysis.charfilter.*;
import org.apache.lucene.analysis.classic.*;
import org.apache.lucene.analysis.core.*;
import org.apache.lucene.analysis.en.*;
import org.apache.lucene.analysis.miscellaneous.*;
import org.apache.lucene.analysis.ngram.*;
import org.apache.lucene.analysis.pattern.*;
import org.apache.lucene.analysis.shingle.*;
import org.apache.lucene.analysis.standard.*;
import org.apache.lucene.analysis.synonym.*;

/** The twins of CORE_CHAINS in chains.ts. Arguments: triples of chain, input file and output file. */
class CoreChains {
  public static void main(String[] args) throws Exception {
    for (int i = 0; i < args.length; i += 3) {
      Analyzer analyzer = analyzer(args[i]);
      new Tokens() {
        TokenStream open(String text) { return analyzer.tokenStream("f", text); }
      }.run(args[i + 1], args[i + 2], true);
    }
  }

  static Analyzer analyzer(String name) throws Exception {
    switch (name) {
      case "standard": return new StandardAnalyzer();
      case "standard, cut at 5": StandardAnalyzer cut = new StandardAnalyzer(); cut.setMaxTokenLength(5); return cut;
      case "classic": return new ClassicAnalyzer();
      case "whitespace": return new WhitespaceAnalyzer(7);
      case "stop": return new StopAnalyzer(EnglishAnalyzer.ENGLISH_STOP_WORDS_SET);
      case "english": return new EnglishAnalyzer();
      case "German": return new org.apache.lucene.analysis.de.GermanAnalyzer();
      case "Spanish": return new org.apache.lucene.analysis.es.SpanishAnalyzer();
      case "Russian": return new org.apache.lucene.analysis.ru.RussianAnalyzer();
      case "CJK": return new org.apache.lucene.analysis.cjk.CJKAnalyzer();
      case "French": return new org.apache.lucene.analysis.fr.FrenchAnalyzer();
      case "Italian": return new org.apache.lucene.analysis.it.ItalianAnalyzer();
      case "Portuguese": return new org.apache.lucene.analysis.pt.PortugueseAnalyzer();
      case "Dutch": return new org.apache.lucene.analysis.nl.DutchAnalyzer();
      case "Swedish": return new org.apache.lucene.analysis.sv.SwedishAnalyzer();
    }
    SolrSynonymParser parser = new SolrSynonymParser(true, true, new WhitespaceAnalyzer());
    parser.parse(new StringReader("b c, x, y z w\nb c d => q\nd => e f, d\nc, k l\nf f f => g h"));
    SynonymMap synonyms = parser.build();
    NormalizeCharMap.Builder mapping = new NormalizeCharMap.Builder();
    for (String pair : "b=xyz,b c=q,d d=,e=f,c d=uv w".split(",")) mapping.add(pair.split("=")[0], pair.split("=", -1)[1]);
    NormalizeCharMap map = mapping.build();
    return new Analyzer() {
      protected Reader initReader(String field, Reader text) {
        switch (name) {
          case "html": return new HTMLStripCharFilter(text);
          case "html, some kept": return new HTMLStripCharFilter(text, Set.of("b", "br", "script"));
          case "mapping": return new MappingCharFilter(map, text);
          case "pattern, chars": return new PatternReplaceCharFilter(Pattern.compile("(b|c) +(d?)"), "$2-$1", text);
          default: return text;
        }
      }

      protected TokenStreamComponents createComponents(String field) {
        Tokenizer source = tokenizer(name);
        return new TokenStreamComponents(source, filters(name, source, synonyms));
      }
    };
  }

  static Tokenizer tokenizer(String name) {
    switch (name) {
      case "n-grams": return new NGramTokenizer(2, 3) { protected boolean isTokenChar(int c) { return c != ' '; } };
      case "edge n-grams": return new EdgeNGramTokenizer(2, 3) { protected boolean isTokenChar(int c) { return c != ' '; } };
      case "pattern, split": return new PatternTokenizer(Pattern.compile("b| *"), -1);
      case "pattern, group": return new PatternTokenizer(Pattern.compile("(c?) (d|e)?"), 2);
      case "html": case "html, some kept": return new NGramTokenizer(1, 1);
      default: return new WhitespaceTokenizer();
    }
  }

  static TokenStream filters(String name, TokenStream source, SynonymMap synonyms) {
    TokenStream gaps = new org.apache.lucene.analysis.StopFilter(source, EnglishAnalyzer.ENGLISH_STOP_WORDS_SET);
    ShingleFilter shingles = new ShingleFilter(gaps, 3, 4);
    switch (name) {
      case "folding": return new ASCIIFoldingFilter(new org.apache.lucene.analysis.LowerCaseFilter(source), true);
      case "n-gram filter": return new NGramTokenFilter(gaps, 2, 3, false);
      case "edge n-gram filter": return new EdgeNGramTokenFilter(gaps, 2, 3, true);
      case "word parts": return new WordDelimiterGraphFilter(gaps, 511, null);
      case "GermanStem": return new org.apache.lucene.analysis.de.GermanStemFilter(source);
      case "GermanMinimalStem": return new org.apache.lucene.analysis.de.GermanMinimalStemFilter(source);
      case "FrenchMinimalStem": return new org.apache.lucene.analysis.fr.FrenchMinimalStemFilter(source);
      case "RussianLightStem": return new org.apache.lucene.analysis.ru.RussianLightStemFilter(source);
      case "SwedishLightStem": return new org.apache.lucene.analysis.sv.SwedishLightStemFilter(source);
      case "shingles": return shingles;
      case "shingles only": shingles.setOutputUnigrams(false); shingles.setOutputUnigramsIfNoShingles(true); return shingles;
      case "synonyms": return new SynonymGraphFilter(gaps, synonyms, true);
      case "synonyms, flat": return new FlattenGraphFilter(new SynonymGraphFilter(gaps, synonyms, true));
      default: return source;
    }
  }
}
