// Reads the members of a class, interface or namespace from its source.
const ts = require('typescript');

const has = (node, flag) => (ts.getCombinedModifierFlags(node) & flag) !== 0;
const commentOf = (node) => node.jsDoc?.at(-1)?.getText() ?? null;
const docNodeOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);

/** The doc comment of a declaration, or null. */
function docOf(node) {
  if (!ts.isParameter(node)) return commentOf(docNodeOf(node));
  const range = ts.getLeadingCommentRanges(node.getSourceFile().text, node.pos)?.at(-1);
  if (range !== undefined) return node.getSourceFile().text.slice(range.pos, range.end);
  const tag = ts.getTextOfJSDocComment(ts.getJSDocParameterTags(node)[0]?.comment);
  return tag ? `/** ${tag} */` : null;
}

const isInternal = (node) => docOf(node)?.includes('@internal') === true;
const isFunction = (node) =>
  ts.isMethodDeclaration(node) || ts.isMethodSignature(node) || ts.isFunctionDeclaration(node);
const parametersOf = (signature) => signature.parameters.filter((parameter) => parameter.name.getText() !== 'this');
const isRequired = (parameter) => !parameter.questionToken && !parameter.initializer && !parameter.dotDotDotToken;

/** The signatures that callers see: the overloads, or else the implementation. */
function signaturesOf(nodes) {
  const overloads = nodes.filter((node) => node.body === undefined);
  return (overloads.length > 0 ? overloads : nodes).filter((node) => !isInternal(node));
}

/** One member, from all its declarations. A hidden one is not part of the API, but still occupies its name. */
function memberOf(name, declarations) {
  const isMethod = isFunction(declarations[0]);
  const nodes = isMethod ? signaturesOf(declarations) : declarations.filter((node) => !isInternal(node));
  const [first] = declarations;
  return {
    name,
    nodes,
    isMethod,
    isHidden: nodes.length === 0 || has(first, ts.ModifierFlags.Private),
    isComputed: name.startsWith('['),
    isProtected: has(first, ts.ModifierFlags.Protected),
    isAbstract: has(first, ts.ModifierFlags.Abstract),
    isOptional: first.questionToken !== undefined && !ts.isParameter(first),
    isReadonly:
      has(first, ts.ModifierFlags.Readonly) || ts.isVariableDeclaration(first) || declarations.every(ts.isGetAccessor),
  };
}

/** Groups the named elements of class or interface bodies into members, by name. */
function membersOf(elements, isStatic) {
  const groups = new Map();
  const properties = (element) => element.parameters.filter((each) => ts.isParameterPropertyDeclaration(each, element));
  for (const node of elements.flatMap((each) => (ts.isConstructorDeclaration(each) ? properties(each) : [each]))) {
    if (node.name === undefined || ts.isPrivateIdentifier(node.name)) continue;
    if (has(node, ts.ModifierFlags.Static) !== isStatic) continue;
    groups.set(node.name.getText(), [...(groups.get(node.name.getText()) ?? []), node]);
  }
  return new Map([...groups].map(([name, nodes]) => [name, memberOf(name, nodes)]));
}

module.exports = { docOf, has, isInternal, isRequired, memberOf, membersOf, parametersOf, signaturesOf };
