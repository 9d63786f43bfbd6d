import type { TokenStream } from '../../Analysis/TokenStream';
import type { TextFragment } from '../TextFragment';

/** Scores the tokens and fragments of a text. Java calls it `Scorer`, which here is the scorer of a search. */
export interface FragmentScorer {
  /** Starts on a text. If it has to read `tokenStream` ahead, it returns a stream to use instead; else null. */
  init(tokenStream: TokenStream): TokenStream | null;
  /** Starts a fragment. */
  startFragment(newFragment: TextFragment): void;
  /** The score of the stream's current token. It is called once for each. */
  getTokenScore(): number;
  /** The score of the fragment that has just ended. */
  getFragmentScore(): number;
}
