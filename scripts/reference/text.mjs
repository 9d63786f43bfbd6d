// Typedoc keeps Markdown as a list of parts.
import { Comment } from 'typedoc';

export const text = (markdown) => ({ kind: 'text', text: markdown });

export const link = (target, label = target.name) => ({ kind: 'inline-tag', tag: '@link', text: label, target });

export const codeLink = (target, label) => ({ ...link(target, label), tag: '@linkcode' });

/** Adds a paragraph to the description of `reflection`. */
export function append(reflection, ...parts) {
  (reflection.comment ??= new Comment()).summary.push(text('\n\n'), ...parts);
}
