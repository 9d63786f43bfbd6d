import { IllegalArgumentException } from '../../Util/Exceptions';

/** A private copy of `pattern` with further flags. A string is compiled in Unicode mode. */
export function compilePattern(pattern: RegExp | string, addedFlags: string): RegExp {
  const [source, flags] = typeof pattern === 'string' ? [pattern, 'u'] : [pattern?.source, pattern?.flags];
  if (source === undefined) throw new IllegalArgumentException(`expected a RegExp, not ${String(pattern)}`);
  try {
    return new RegExp(source, flags.replace(/[dgy]/g, '') + addedFlags);
  } catch (error) {
    throw new IllegalArgumentException(`${(error as Error).message}; patterns use JavaScript's syntax`, error);
  }
}

/** Java's `Matcher.matches`. */
export function wholeMatcher(pattern: RegExp | string): (text: string) => boolean {
  const { source, flags } = compilePattern(pattern, 'y');
  const whole = new RegExp(`(?:${source})(?![^])`, flags);
  return (text) => {
    whole.lastIndex = 0;
    return whole.test(text);
  };
}

/** Expands a replacement in Java's syntax: `$1` and `${name}` are groups, and a backslash quotes what follows. */
export function expandReplacement(replacement: string, match: RegExpMatchArray): string {
  return replacement.replace(/\\([^])|\$\{(\w+)\}|\$(\d+)/g, (_, quoted?: string, name?: string, digits?: string) => {
    if (digits === undefined) return quoted ?? match.groups?.[name as string] ?? '';
    let used = digits.length;
    while (used > 1 && Number(digits.slice(0, used)) >= match.length) used--;
    const group = Number(digits.slice(0, used));
    if (group >= match.length) throw new IllegalArgumentException(`No group ${group} for "${replacement}"`);
    return (match[group] ?? '') + digits.slice(used);
  });
}
