import type { Rules } from '../../../Lucene/Analysis/Lexing/Grammar';
import type { ScanOptions } from '../../../Lucene/Analysis/Lexing/Scanner';
import { CLASSIC_SCAN } from '../../../Lucene/Analysis/Lexing/StockScans';
import { MAX_INT } from '../../../Lucene/Util/JavaNumbers';
import { Version } from '../Version';
import { standard14Rules } from './generated/standard14Rules';
import { standard19Rules } from './generated/standard19Rules';
import { standard31Rules } from './generated/standard31Rules';
import { standard34Rules } from './generated/standard34Rules';

/** How ClassicTokenizer, and StandardTokenizer before 3.1, finds tokens. Lucene 1.x had no limit on their length. */
export function classicScan(version: Version): ScanOptions {
  if (version.onOrAfter(Version.LUCENE_20)) return CLASSIC_SCAN;
  const rules: Rules = version === Version.LUCENE_14 ? standard14Rules : standard19Rules;
  return { rules, overlong: 'drop', maxTokenLength: MAX_INT };
}

/** How the StandardTokenizer of `version` finds tokens. */
export function standardScan(version: Version): ScanOptions {
  if (!version.onOrAfter(Version.LUCENE_31)) return classicScan(version);
  return { ...CLASSIC_SCAN, rules: version.onOrAfter(Version.LUCENE_34) ? standard34Rules : standard31Rules };
}
