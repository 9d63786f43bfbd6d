// IP addresses as points: text in the API, and sixteen bytes in the index, where IPv4 is mapped into IPv6.
import { IllegalArgumentException } from '../../Util/Exceptions';
import type { PointKind } from './NumberKinds';

const MAPPED_PREFIX = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xff, 0xff];

function parseIPv4(text: string): number[] | null {
  const bytes = /^\d{1,3}(\.\d{1,3}){3}$/.test(text) ? text.split('.').map(Number) : null;
  return bytes?.every((byte) => byte < 256) ? bytes : null;
}

/** The bytes of groups between colons. A group that is not valid gives NaN. */
function parseGroups(text: string, mayEndInIPv4: boolean): number[] {
  if (text === '') return [];
  return text.split(':').flatMap((group, index, all) => {
    if (/^[0-9a-f]{1,4}$/i.test(group)) return [parseInt(group, 16) >> 8, parseInt(group, 16) & 0xff];
    return (mayEndInIPv4 && index === all.length - 1 && parseIPv4(group)) || [NaN];
  });
}

function parse(text: string): number[] | null {
  const short = parseIPv4(text);
  if (short !== null) return [...MAPPED_PREFIX, ...short];
  const sides = text.split('::');
  const [head, tail = []] = sides.map((side, index) => parseGroups(side, index === sides.length - 1));
  const missing = 16 - head.length - tail.length;
  if (sides.length > 2 || (sides.length === 2 ? missing < 2 : missing !== 0)) return null;
  const bytes = [...head, ...new Array<number>(missing).fill(0), ...tail];
  return bytes.includes(NaN) ? null : bytes;
}

export function isIPv4(bytes: ArrayLike<number>, offset = 0): boolean {
  return MAPPED_PREFIX.every((byte, i) => (bytes[offset + i] & 0xff) === byte);
}

export const ADDRESSES: PointKind<string> = {
  name: 'InetAddress',
  width: 16,

  encode(text, target, offset) {
    const bytes = typeof text === 'string' && text.length <= 45 ? parse(text) : null;
    if (bytes === null) {
      throw new IllegalArgumentException(
        `expected an IPv4 or IPv6 address, got "${String(text)}"; host names are not resolved`,
      );
    }
    bytes.forEach((byte, i) => (target[offset + i] = byte));
  },

  decode(source, offset) {
    const byteAt = (i: number): number => source[offset + i] & 0xff;
    if (isIPv4(source, offset)) return [12, 13, 14, 15].map(byteAt).join('.');
    return Array.from({ length: 8 }, (_, i) => (256 * byteAt(2 * i) + byteAt(2 * i + 1)).toString(16)).join(':');
  },

  print: (text) => text,
};
