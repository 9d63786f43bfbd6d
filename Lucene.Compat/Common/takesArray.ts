const verdicts = new WeakMap<object, boolean>();

/**
 * Whether an override of `customScore` or `customExplain` was written for the array form. The parameter's type is gone
 * at run time, but what the method does with it is not: only an array is indexed, measured, spread or looped over.
 */
export function takesArray(method: (...args: never[]) => unknown): boolean {
  let verdict = verdicts.get(method);
  if (verdict === undefined) {
    const [, name, body] = /\([^,()]*,[^,()]*,\s*([\p{ID_Continue}$]+|\[)([^]*)/u.exec(String(method)) ?? [];
    const word = `(?<![\\p{ID_Continue}$])${name?.replace(/[$[]/g, '\\$&')}(?![\\p{ID_Continue}$])`;
    const uses = `${word}\\s*(\\[|\\.(length|at|map|reduce|forEach|some|every|filter|slice)\\b)|(\\bof|\\.\\.\\.|\\]\\s*=)\\s*${word}`;
    verdicts.set(method, (verdict = name === '[' || (name !== undefined && new RegExp(uses, 'u').test(body))));
  }
  return verdict;
}
