/** Makes the text around and within the marks safe for where it is shown. */
export interface Encoder {
  /** The encoded form of a stretch of the original text. */
  encodeText(originalText: string): string;
}

/** Leaves text as it is. Never show its output as HTML. */
export class DefaultEncoder implements Encoder {
  encodeText(originalText: string): string {
    return originalText;
  }
}

const ENTITIES: Record<string, string> = {
  '"': '&quot;',
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  "'": '&#x27;',
  '/': '&#x2F;',
};
const entityOf = (char: string): string => ENTITIES[char];

/** Escapes text for HTML. */
export class SimpleHTMLEncoder implements Encoder {
  /** Escapes `"`, `&`, `<`, `>`, `'` and `/`. */
  static htmlEncode(plainText: string | null): string {
    return plainText == null ? '' : plainText.replace(/["&<>'/]/g, entityOf);
  }

  encodeText(originalText: string): string {
    return SimpleHTMLEncoder.htmlEncode(originalText);
  }
}
