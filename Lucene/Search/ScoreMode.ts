import { JavaEnum } from '../Util/JavaEnum';

/** What a collector needs from a search: scores or not, and all matches or only the best. */
export class ScoreMode extends JavaEnum {
  /** Every match, with its score. */
  static readonly COMPLETE: ScoreMode = new ScoreMode('COMPLETE', true, true);
  /** Every match, without scores. */
  static readonly COMPLETE_NO_SCORES: ScoreMode = new ScoreMode('COMPLETE_NO_SCORES', true, false);
  /** The best-scoring matches; those below the minimum competitive score may be skipped. */
  static readonly TOP_SCORES: ScoreMode = new ScoreMode('TOP_SCORES', false, true);
  /** The first matches in a sort order, without scores. */
  static readonly TOP_DOCS: ScoreMode = new ScoreMode('TOP_DOCS', false, false);
  /** The first matches in a sort order, with scores. */
  static readonly TOP_DOCS_WITH_SCORES: ScoreMode = new ScoreMode('TOP_DOCS_WITH_SCORES', false, true);

  private constructor(
    name: string,
    private readonly exhaustive: boolean,
    private readonly scored: boolean,
  ) {
    super(name);
  }

  /** Whether scores are read. */
  needsScores(): boolean {
    return this.scored;
  }

  /** Whether every match must be visited. */
  isExhaustive(): boolean {
    return this.exhaustive;
  }
}
