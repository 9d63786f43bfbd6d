import { Analyzer, TokenStreamComponents } from '../Analyzer';
import { AnalyzerWrapper } from '../Analyzers/AnalyzerWrapper';
import { StandardAnalyzer } from '../Standard/StandardAnalyzer';
import { checkMaxShingleSize, checkMinShingleSize, ShingleFilter } from './ShingleFilter';

type Settings = [number?, number?, (string | null)?, boolean?, boolean?, (string | null)?];

/** Adds a `ShingleFilter` to another analyzer. */
export class ShingleAnalyzerWrapper extends AnalyzerWrapper {
  private readonly $delegate: Analyzer;
  private readonly $minSize: number;
  private readonly $maxSize: number;
  private readonly $separator: string;
  private readonly $unigrams: boolean;
  private readonly $unigramsIfNoShingles: boolean;
  private readonly $filler: string | null;

  /** Shingles of two to `maxShingleSize` tokens of `delegate`, which is a `StandardAnalyzer` by default. */
  constructor(delegate?: Analyzer, maxShingleSize?: number);
  /** Shingles of the tokens of a `StandardAnalyzer`. */
  constructor(minShingleSize: number, maxShingleSize: number);
  /** Takes every setting of `ShingleFilter`. */
  constructor(
    delegate: Analyzer,
    minShingleSize: number,
    maxShingleSize: number,
    tokenSeparator?: string | null,
    outputUnigrams?: boolean,
    outputUnigramsIfNoShingles?: boolean,
    fillerToken?: string | null,
  );
  constructor(...args: unknown[]) {
    const delegate = args[0] instanceof Analyzer ? (args.shift() as Analyzer) : new StandardAnalyzer();
    super(delegate.getReuseStrategy());
    const settings = (args.length === 1 ? [2, args[0]] : args) as Settings;
    const [minSize = 2, maxSize = 2, separator = ' ', unigrams = true, ifNoShingles = false, filler = '_'] = settings;
    checkMaxShingleSize(maxSize);
    checkMinShingleSize(minSize, maxSize);
    this.$delegate = delegate;
    this.$minSize = minSize;
    this.$maxSize = maxSize;
    this.$separator = separator ?? '';
    this.$unigrams = unigrams;
    this.$unigramsIfNoShingles = ifNoShingles;
    this.$filler = filler;
  }

  /** The most tokens in a shingle. */
  getMaxShingleSize(): number {
    return this.$maxSize;
  }

  /** The fewest tokens in a shingle. */
  getMinShingleSize(): number {
    return this.$minSize;
  }

  /** What goes between the tokens of a shingle. */
  getTokenSeparator(): string {
    return this.$separator;
  }

  /** Whether single tokens are passed on too. */
  isOutputUnigrams(): boolean {
    return this.$unigrams;
  }

  /** Whether single tokens are passed on when there are too few for any shingle. */
  isOutputUnigramsIfNoShingles(): boolean {
    return this.$unigramsIfNoShingles;
  }

  /** What stands for a removed token. */
  getFillerToken(): string | null {
    return this.$filler;
  }

  override getWrappedAnalyzer(_fieldName: string): Analyzer {
    return this.$delegate;
  }

  protected override wrapComponents(_fieldName: string, components: TokenStreamComponents): TokenStreamComponents {
    const filter = new ShingleFilter(components.getTokenStream(), this.$minSize, this.$maxSize);
    filter.setTokenSeparator(this.$separator);
    filter.setOutputUnigrams(this.$unigrams);
    filter.setOutputUnigramsIfNoShingles(this.$unigramsIfNoShingles);
    filter.setFillerToken(this.$filler);
    return new TokenStreamComponents(components.getSource(), filter);
  }
}
