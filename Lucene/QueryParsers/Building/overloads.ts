// Java picks an overload by its types. An override here shows which one it means by the names of its parameters.

type Method = (...args: unknown[]) => unknown;

interface Form {
  /** Whether the second parameter is an analyzer, as in Lucene 1.4. */
  readonly takesAnalyzer: boolean;
  /** What follows the text. An optional slop stands for both overloads of Lucene 2. */
  readonly last: 'slop' | 'optional slop' | 'quoted' | 'either';
}

const forms = new WeakMap<Method, Form>();

function read(source: string): Form {
  const [, list = '', body = ''] = /\(([^()]*)\)([^]*)/.exec(source) ?? [];
  const parameters = list.split(',');
  const takesAnalyzer = /analy[sz]er/i.test(parameters[1] ?? '');
  const parameter = parameters[takesAnalyzer ? 3 : 2] ?? '';
  const name = /\w+/.exec(parameter)?.[0];
  if (name === undefined) return { takesAnalyzer, last: takesAnalyzer ? 'quoted' : 'either' };
  const isSlop = /slop/i.test(name);
  if (isSlop === /quot/i.test(name) || new RegExp(`typeof\\s+${name}\\b`).test(body))
    return { takesAnalyzer, last: 'either' };
  if (!isSlop) return { takesAnalyzer, last: 'quoted' };
  const isOptional =
    parameter.includes('=') || new RegExp(`\\b${name}\\s*([!=]==?\\s*(undefined|null|void)|\\?\\?)`).test(body);
  return { takesAnalyzer, last: isOptional ? 'optional slop' : 'slop' };
}

export function formOf(method: object): Form {
  let form = forms.get(method as Method);
  if (form === undefined) forms.set(method as Method, (form = read(String(method))));
  return form;
}

/** Calls the `getFieldQuery` of `parser` that Java would: an override of the other overload is passed over. */
export function callFieldQuery<Q>(
  parser: { getAnalyzer(): unknown },
  field: string,
  text: string,
  quotedOrSlop: boolean | number,
): Q | null {
  const isSlop = typeof quotedOrSlop === 'number';
  for (let owner: object = parser; ; owner = Object.getPrototypeOf(owner) as object) {
    const method = (owner as { getFieldQuery: Method }).getFieldQuery;
    const { takesAnalyzer, last } = formOf(method);
    if (last === (isSlop ? 'quoted' : 'slop')) continue;
    const third = last === 'optional slop' && !isSlop ? undefined : quotedOrSlop;
    return method.apply(
      parser,
      takesAnalyzer ? [field, parser.getAnalyzer(), text, third] : [field, text, third],
    ) as Q | null;
  }
}
