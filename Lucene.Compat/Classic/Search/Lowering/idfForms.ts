/** What an override of `Similarity.idf` was written for. */
export type IdfForm = 'numbers' | 'term' | 'terms' | 'either';

const forms = new WeakMap<object, IdfForm>();

/** The parameters' types are gone at run time, but what the method does with them is not: numbers have no members. */
export function idfFormOf(method: object): IdfForm {
  let form = forms.get(method);
  if (form === undefined) forms.set(method, (form = read(String(method))));
  return form;
}

function read(source: string): IdfForm {
  const code = source.replace(/\/\*[^]*?\*\/|\/\/.*/g, '');
  const [, list = '', body = ''] = /\(([^()]*)\)([^]*)/.exec(code) ?? [];
  const [first, second] = [0, 1].map((place) => {
    const name = /^\s*([\p{ID_Continue}$]+)/u.exec(list.split(',')[place] ?? '')?.[1].replaceAll('$', '\\$');
    return name === undefined ? '(?!)' : `(?<![\\p{ID_Continue}$.])${name}(?![\\p{ID_Continue}$])`;
  });
  const has = (pattern: string): boolean => new RegExp(pattern, 'u').test(body);
  const tellsApart = has(`typeof\\s+(${first}|${second})|${first}\\s+instanceof|isArray\\(${first}`);
  const usesTerm = has(`${first}\\.(field|text)\\(|${second}\\.(docFreq|maxDoc|getIndexReader)\\(`);
  if (tellsApart) return usesTerm || has(`${first}\\s+instanceof`) ? 'either' : 'numbers';
  if (has(`\\bof\\s+${first}|${first}\\s*(\\[|\\.(length|size|map|reduce|forEach)\\b)`)) return 'terms';
  return usesTerm ? 'term' : 'numbers';
}
