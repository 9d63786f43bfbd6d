import type { OffsetCorrections } from './OffsetCorrections';

interface Node {
  readonly children: Map<number, Node>;
  replacement: string | null;
}

/** A trie of texts to replace. The longest match wins. */
export class Replacements {
  readonly #root: Node = { children: new Map(), replacement: null };

  /** Returns false, and changes nothing, if `match` has a replacement already. */
  add(match: string, replacement: string): boolean {
    let node = this.#root;
    for (let i = 0; i < match.length; i++) {
      const child = node.children.get(match.charCodeAt(i)) ?? { children: new Map(), replacement: null };
      node.children.set(match.charCodeAt(i), child);
      node = child;
    }
    if (node.replacement !== null) return false;
    node.replacement = replacement;
    return true;
  }

  apply(text: string, corrections: OffsetCorrections): string {
    let output = '';
    let copied = 0;
    for (let start = 0; start < text.length;) {
      let replacement: string | null = null;
      let end = start + 1;
      let node: Node | undefined = this.#root;
      for (let i = start; i < text.length && (node = node.children.get(text.charCodeAt(i++)));) {
        if (node.replacement === null) continue;
        replacement = node.replacement;
        end = i;
      }
      if (replacement !== null) {
        output += text.slice(copied, start) + replacement;
        corrections.addReplacement(end, end - start, replacement.length);
        copied = end;
      }
      start = end;
    }
    return output + text.slice(copied);
  }
}
