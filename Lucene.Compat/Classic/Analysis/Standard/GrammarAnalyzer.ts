import type { Reader } from '../../../../Lucene/Analysis/Reader';
import { FusedScanner } from '../../../../Lucene/Analysis/Lexing/FusedScanner';
import type { ScanOptions } from '../../../../Lucene/Analysis/Lexing/Scanner';
import type { FusedTokenizer } from '../../../../Lucene/Util/TokenBatch';
import { classicScan } from '../../../Common/Analysis/standardScan';
import { Version } from '../../../Common/Version';
import { TokenStreamComponents } from '../Analyzers/ReusableAnalyzerBase';
import { StopwordAnalyzerBase, withEnglishDefault } from '../Analyzers/StopwordAnalyzerBase';
import { LowerCaseFilter } from '../Filters/LowerCaseFilter';
import { StopFilter } from '../Filters/StopFilter';
import type { TokenStream } from '../TokenStream';
import type { GrammarTokenizer } from './GrammarTokenizer';

/** What the Standard, Classic and UAX29URLEmail analyzers share. Modern replacement: the core's `StandardAnalyzer`. */
export abstract class GrammarAnalyzer extends StopwordAnalyzerBase {
  /** The length beyond which a token is dropped, unless another is set. */
  static readonly DEFAULT_MAX_TOKEN_LENGTH = 255;

  #maxTokenLength: number;
  #repairsHosts: boolean;
  #fused: FusedTokenizer | null = null;

  /** @internal */
  constructor(args: readonly unknown[]) {
    super(...withEnglishDefault(args));
    this.#maxTokenLength = classicScan(this.matchVersion).maxTokenLength;
    this.#repairsHosts = this.matchVersion.onOrAfter(Version.LUCENE_24);
  }

  /** Sets the length beyond which a token is dropped, leaving a gap. */
  setMaxTokenLength(length: number): void {
    this.#maxTokenLength = length;
    this.#fused = null;
  }

  /** The length beyond which a token is dropped. */
  getMaxTokenLength(): number {
    return this.#maxTokenLength;
  }

  /** @internal */
  protected get repairsHosts(): boolean {
    return this.#repairsHosts;
  }

  /** @internal */
  protected set repairsHosts(repairs: boolean) {
    this.#repairsHosts = repairs;
    this.#fused = null;
  }

  /** @internal Adds lower-casing and stop words to `tokens`, which come from `tokenizer`. */
  protected completeChain(tokenizer: GrammarTokenizer, tokens: TokenStream): TokenStreamComponents {
    const configure = (): void => {
      tokenizer.setMaxTokenLength(this.#maxTokenLength);
      tokenizer['scannedTokens'].repairsHosts = this.#repairsHosts;
    };
    configure();
    const version = this.matchVersion;
    const sink = new StopFilter(version, new LowerCaseFilter(version, tokens), this.stopwords);
    return new ConfiguredComponents(tokenizer, sink, configure);
  }

  /** @internal */
  protected fuseChain(scanFor: (version: Version) => ScanOptions): FusedTokenizer {
    return (this.#fused ??= new FusedScanner({
      ...scanFor(this.matchVersion),
      maxTokenLength: this.#maxTokenLength,
      lowerCase: true,
      // The UAX #29 grammars have none of the types that this concerns.
      tidiesTerms: true,
      hostsAreAcronyms: !this.#repairsHosts,
      stopWords: this.stopwords,
      closesStopGaps: !StopFilter.getEnablePositionIncrementsVersionDefault(this.matchVersion),
      closesFinalGap: true,
    }));
  }
}

/** A chain that picks up the analyzer's settings whenever it is reused. */
class ConfiguredComponents extends TokenStreamComponents {
  readonly #configure: () => void;

  constructor(source: GrammarTokenizer, sink: TokenStream, configure: () => void) {
    super(source, sink);
    this.#configure = configure;
  }

  override reset(reader: Reader): boolean {
    this.#configure();
    return super.reset(reader);
  }
}
