// Bytes as text, a character each. Most are terms, for which a loop is far quicker than a call into Node.

/** Up to this length, V8 joins strings flat. */
export const SHORT_TEXT = 12;
const { fromCharCode } = String;

export function toLatin1(bytes: Uint8Array, offset: number, length: number): string {
  if (length > SHORT_TEXT) return Buffer.from(bytes.buffer, bytes.byteOffset + offset, length).toString('latin1');
  let text = '';
  for (let i = 0; i < length; i++) text += fromCharCode(bytes[offset + i]);
  return text;
}

export function fromLatin1(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
