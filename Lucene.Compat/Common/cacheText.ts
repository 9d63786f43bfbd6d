import { NumberFormatException } from '../../Lucene/Util/Exceptions';
import { parseInt32 } from '../../Lucene/Util/JavaNumbers';

/** Parses a byte or a short, which lies from `-limit` up to but without `limit`. */
export function parseSmall(term: string, limit: number): number {
  const value = parseInt32(term);
  if (value < -limit || value >= limit) throw new NumberFormatException(`Value out of range. Value:"${term}" Radix:10`);
  return value;
}

/** A number of bytes, as a `FieldCache` entry prints it. */
export function sizeToString(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${['bytes', 'KB', 'MB', 'GB'][power]}`;
}
