import { checkAnalysisConsistency, checkRandomData } from './randomData';
import {
  assertAnalyzesTo,
  assertAnalyzesToPositions,
  assertTokenStreamContents,
  checkOneTerm,
} from './tokenAssertions';

/** The checks of token streams, under the name that Java tests inherit them from. Each is exported by itself too. */
export abstract class BaseTokenStreamTestCase {
  /** Checks what a stream gives. */
  static readonly assertTokenStreamContents: typeof assertTokenStreamContents = assertTokenStreamContents;
  /** Checks what an analyzer makes of a text. */
  static readonly assertAnalyzesTo: typeof assertAnalyzesTo = assertAnalyzesTo;
  /** Checks the token graph that an analyzer makes of a text. */
  static readonly assertAnalyzesToPositions: typeof assertAnalyzesToPositions = assertAnalyzesToPositions;
  /** Checks that a text becomes one term. */
  static readonly checkOneTerm: typeof checkOneTerm = checkOneTerm;
  /** Checks that reuse does not change the tokens of a text. */
  static readonly checkAnalysisConsistency: typeof checkAnalysisConsistency = checkAnalysisConsistency;
  /** Checks an analyzer on random texts. */
  static readonly checkRandomData: typeof checkRandomData = checkRandomData;
}
