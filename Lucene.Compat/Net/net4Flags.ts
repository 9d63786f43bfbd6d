import { DocsAndPositionsEnum, DocsEnum } from '../V4/Index/DocsEnum';

/** What `TermsEnum.Docs` must be able to report. Modern replacement: the flags of `PostingsEnum`. */
export const DocsFlags: {
  /** Only documents. */
  readonly NONE: number;
  /** Frequencies too. */
  readonly FREQS: number;
} = { NONE: DocsEnum.FLAG_NONE, FREQS: DocsEnum.FLAG_FREQS };

/** A value of `DocsFlags`. */
export type DocsFlags = number;

/** What `TermsEnum.DocsAndPositions` must be able to report. Modern replacement: the flags of `PostingsEnum`. */
export const DocsAndPositionsFlags: {
  /** Only positions. */
  readonly NONE: number;
  /** Offsets too. */
  readonly OFFSETS: number;
  /** Payloads too. */
  readonly PAYLOADS: number;
} = {
  NONE: DocsEnum.FLAG_NONE,
  OFFSETS: DocsAndPositionsEnum.FLAG_OFFSETS,
  PAYLOADS: DocsAndPositionsEnum.FLAG_PAYLOADS,
};

/** Values of `DocsAndPositionsFlags`, joined by `|`. */
export type DocsAndPositionsFlags = number;
