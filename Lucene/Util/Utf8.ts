const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const encoder = new TextEncoder();
const fromCharCode = String.fromCharCode;

/** Below this length a loop beats the fixed cost of calling the runtime's coder. */
const SHORT_TEXT = 24;

/** The most UTF-8 bytes that one UTF-16 unit can need. */
export const MAX_UTF8_BYTES_PER_CHAR = 3;

/** Writes one code point and returns the position after it. A lone surrogate becomes U+FFFD, as in Lucene. */
export function encodeCodePoint(codePoint: number, target: Uint8Array, position: number): number {
  if (codePoint < 0x80) {
    target[position] = codePoint;
    return position + 1;
  }
  if (codePoint < 0x800) {
    target[position++] = 0xc0 | (codePoint >> 6);
  } else {
    if (codePoint < 0x10000) {
      if ((codePoint & 0xf800) === 0xd800) codePoint = 0xfffd;
      target[position++] = 0xe0 | (codePoint >> 12);
    } else {
      target[position++] = 0xf0 | (codePoint >> 18);
      target[position++] = 0x80 | ((codePoint >> 12) & 0x3f);
    }
    target[position++] = 0x80 | ((codePoint >> 6) & 0x3f);
  }
  target[position] = 0x80 | (codePoint & 0x3f);
  return position + 1;
}

/** Writes `text` and returns the position after it. `target` must have room for three bytes per UTF-16 unit. */
export function encodeUtf8Into(text: string, target: Uint8Array, position: number): number {
  if (text.length > 2 * SHORT_TEXT) return position + encoder.encodeInto(text, target.subarray(position)).written;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit < 0x80) {
      target[position++] = unit;
    } else {
      const codePoint = text.codePointAt(i) as number;
      if (codePoint > 0xffff) i++;
      position = encodeCodePoint(codePoint, target, position);
    }
  }
  return position;
}

/** Like {@link encodeUtf8Into}, for the UTF-16 units `chars[start, end)`. */
export function encodeCharsInto(
  chars: Uint16Array,
  start: number,
  end: number,
  target: Uint8Array,
  position: number,
): number {
  for (let i = start; i < end; i++) {
    let codePoint = chars[i];
    if (codePoint < 0x80) {
      target[position++] = codePoint;
      continue;
    }
    if ((codePoint & 0xfc00) === 0xd800 && i + 1 < end && (chars[i + 1] & 0xfc00) === 0xdc00) {
      codePoint = 0x10000 + ((codePoint & 0x3ff) << 10) + (chars[++i] & 0x3ff);
    }
    position = encodeCodePoint(codePoint, target, position);
  }
  return position;
}

const shortBytes = new Uint8Array(2 * SHORT_TEXT * MAX_UTF8_BYTES_PER_CHAR);

/** The UTF-8 bytes of `text`, in an array of their own. */
export function encodeUtf8(text: string): Uint8Array {
  if (text.length > 2 * SHORT_TEXT) return encoder.encode(text);
  const bytes = new Uint8Array(encodeUtf8Into(text, shortBytes, 0));
  for (let i = 0; i < bytes.length; i++) bytes[i] = shortBytes[i];
  return bytes;
}

/** The text of `bytes[start, end)`. Malformed sequences become U+FFFD. */
export function decodeUtf8(bytes: Uint8Array, start: number, end: number): string {
  if (end - start <= SHORT_TEXT / 2) {
    let text = '';
    let i = start;
    while (i < end && bytes[i] < 0x80) text += fromCharCode(bytes[i++]);
    if (i === end) return text;
  }
  return decoder.decode(bytes.subarray(start, end));
}
