// Since Lucene 4.0 a file starts with a magic number, the name of its format and a version. Since 4.8 it ends with the
// complement of that number, a zero and the CRC-32 of all before the checksum.
import { IndexFormatTooNewException } from '../../../Lucene/Util/Exceptions';
import { Input } from './Input';
import type { OldFile } from './OldFile';

export const HEADER_MAGIC = 0x3fd76c17;
export const FOOTER_LENGTH = 16;

export function unknownVersion(file: OldFile, version: number): Error {
  return new IndexFormatTooNewException(
    `${file.name} has format version ${version}, which no Lucene from 1.4 to 4.10 wrote; it is damaged, or newer`,
  );
}

/** Returns the version. A null `format` accepts any name. */
export function readHeader(input: Input, format: string | null, newest: number): number {
  const { file } = input;
  if (input.readInt() !== HEADER_MAGIC) throw file.damage('the header is damaged');
  const name = input.readString();
  if (name !== (format ?? name)) throw file.damage(`the header names the format "${name}", not "${format}"`);
  const version = input.readInt();
  if (version < 0 || version > newest) throw unknownVersion(file, version);
  return version;
}

/** An input that stands after the header. */
export function afterHeader(file: OldFile, format: string | null, newest: number): Input {
  const input = new Input(file);
  readHeader(input, format, newest);
  return input;
}

export function hasFooter(file: OldFile): boolean {
  const input = new Input(file, file.length - FOOTER_LENGTH);
  return file.length >= FOOTER_LENGTH && input.readInt() === ~HEADER_MAGIC && input.readInt() === 0;
}

export function requireFooter(file: OldFile): void {
  if (!hasFooter(file))
    throw file.damage(`the file is truncated or damaged: its ${file.length} bytes end in no footer`);
}

/** Compares the last eight bytes with the checksum of the rest. */
export function verifyChecksum(file: OldFile): void {
  const input = new Input(file);
  if (input.checksum(file.length - 8) !== input.readLong()) {
    throw file.damage('the file is truncated or damaged: its checksum does not match');
  }
}

/** Verifies a small file whole, if its format has gained a footer by this version. */
export function readCheckedHeader(input: Input, format: string, newest: number, firstWithFooter: number): number {
  const version = readHeader(input, format, newest);
  if (version >= firstWithFooter) verifyChecksum(input.file);
  return version;
}
