import { ScannedTokens } from '../../../../Lucene/Analysis/Lexing/ScannedTokens';
import type { Scanner } from '../../../../Lucene/Analysis/Lexing/Scanner';
import { splitVersion, Version } from '../../../Common/Version';
import { Tokenizer, type TokenizerArguments } from '../Tokenizer';

/** What the Standard, Classic and UAX29URLEmail tokenizers share. Modern replacement: the core's `StandardTokenizer`. */
export abstract class GrammarTokenizer extends Tokenizer {
  /** @internal */
  protected readonly scannedTokens: ScannedTokens;

  /** @internal */
  constructor(scannerFor: (version: Version) => Scanner, args: readonly unknown[]) {
    const [version, ...rest] = splitVersion(args);
    const repairsHosts = typeof rest.at(-1) === 'boolean' ? (rest.pop() as boolean) : null;
    super(...(rest as TokenizerArguments));
    this.scannedTokens = new ScannedTokens(this, scannerFor(version));
    this.scannedTokens.repairsHosts = repairsHosts ?? version.onOrAfter(Version.LUCENE_24);
  }

  /** Sets the length beyond which a token is dropped, leaving a gap: 255 by default. */
  setMaxTokenLength(length: number): void {
    this.scannedTokens.scanner.maxTokenLength = length;
  }

  /** The length beyond which a token is dropped. */
  getMaxTokenLength(): number {
    return this.scannedTokens.scanner.maxTokenLength;
  }

  override incrementToken(): boolean {
    return this.scannedTokens.next(this.input);
  }

  override end(): void {
    this.scannedTokens.setFinalOffset(this.input);
  }

  /** @internal */
  protected override forgetText(): void {
    this.scannedTokens.reset();
  }
}
