import { classicRules } from '../generated/classicRules';
import { letterRules } from '../generated/letterRules';
import { nonWhitespaceRules } from '../generated/nonWhitespaceRules';
import type { ScanOptions } from './Scanner';

export const CLASSIC_SCAN: ScanOptions = { rules: classicRules, overlong: 'drop', maxTokenLength: 255 };
export const LETTER_SCAN: ScanOptions = { rules: letterRules, overlong: 'stretch', maxTokenLength: 255 };
export const WHITESPACE_SCAN: ScanOptions = { rules: nonWhitespaceRules, overlong: 'stretch', maxTokenLength: 255 };
