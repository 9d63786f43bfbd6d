const path = require('node:path');
const ts = require('typescript');
const { isRequired } = require('./javaMembers');

/** Prints types and signatures as the source has them, but with the C# names of the classes. */
class TypePrinter {
  #mentioned = new Set();
  #innerNames = [];
  /** The specifiers that the printed text needs from `lucene-ts`. */
  coreImports = new Set();

  /** `coreNames` maps symbols to their names in `lucene-ts`, and `folder` is where the printed text will lie. */
  constructor(api, coreNames, folder) {
    this.api = api;
    this.coreNames = coreNames;
    this.folder = folder;
  }

  /** The paths of the shapes that the types printed by `print` mention. */
  shapesIn(print) {
    const outer = this.#mentioned;
    const mentioned = (this.#mentioned = new Set());
    print();
    for (const entity of mentioned) if (entity.aliasNode) this.type(entity.aliasNode.type);
    this.#mentioned = outer;
    return [...mentioned].filter((entity) => entity.isShape);
  }

  /** Runs `print` for the body of the namespace of `outer`, where nested names hide those of the top level. */
  inside(outer, print) {
    const before = this.#innerNames;
    this.#innerNames = [...before, ...outer.nested.flatMap(({ entity, name }) => [name, entity.typeNameAt(name)])];
    print();
    this.#innerNames = before;
  }

  #name(symbol, asValue) {
    const entity = this.api.entityOf(symbol);
    if (entity === undefined) return this.#foreignName(symbol);
    // A core class that the entry neither exports nor extends is a way over to the core, and keeps its spelling.
    const coreName = entity.classNode && !this.api.declared.has(entity) && this.coreNames.get(symbol);
    if (coreName && !asValue) {
      this.coreImports.add(`${coreName} as Modern${coreName}`);
      return `Modern${coreName}`;
    }
    this.#mentioned.add(this.api.declare(entity));
    const name = asValue ? entity.path : entity.typePath;
    return this.#innerNames.includes(name.split('.')[0]) ? `Api.${name}` : name;
  }

  /** Undefined for a global or a type parameter, which needs no other name. */
  #foreignName(symbol) {
    const node = symbol?.declarations?.[0];
    if (node === undefined || ts.isTypeParameterDeclaration(node) || ts.isParameter(node)) return undefined;
    const file = node.getSourceFile();
    if (file.isDeclarationFile) return undefined;
    const relative = path.relative(this.folder, file.fileName).replaceAll(path.sep, '/');
    return `import('${relative.replace(/\.ts$/, '.js')}').${symbol.name}`;
  }

  #replacement(node) {
    const { parent } = node;
    if (ts.isTypeReferenceNode(node) && /^(Pick|Omit)$/.test(node.typeName.getText())) {
      const [whole] = node.typeArguments;
      const entity = ts.isTypeReferenceNode(whole) && this.api.entityAt(whole.typeName);
      if (entity && !entity.isPlainData) return this.type(whole);
    }
    if (ts.isIndexedAccessTypeNode(node) && ts.isLiteralTypeNode(node.indexType)) {
      return this.inferred(this.api.checker.getTypeFromTypeNode(node));
    }
    if (ts.isTypeQueryNode(node) && this.api.symbolAt(node.exprName)?.flags & ts.SymbolFlags.Property) {
      return this.inferred(this.api.checker.getTypeFromTypeNode(node));
    }
    if (parent.typeName === node) return this.#name(this.api.symbolAt(node), false) ?? node.getText();
    if (parent.exprName === node) return this.#name(this.api.symbolAt(node), true) ?? node.getText();
    if (ts.isExpressionWithTypeArguments(parent) && parent.expression === node) {
      const isBase =
        ts.isClassDeclaration(parent.parent.parent) && parent.parent.token === ts.SyntaxKind.ExtendsKeyword;
      return this.#name(this.api.symbolAt(node), isBase) ?? node.getText();
    }
    return undefined;
  }

  /** Any node of a type's source. */
  type(root) {
    const source = root.getSourceFile().text;
    let text = '';
    let copied = root.getStart();
    const visit = (node) => {
      const replacement = this.#replacement(node);
      if (replacement === undefined) return void node.forEachChild(visit);
      text += source.slice(copied, node.getStart()) + replacement;
      copied = node.end;
    };
    visit(root);
    return text + source.slice(copied, root.end);
  }

  /** A type that the source leaves to the compiler. */
  inferred(type) {
    const { checker } = this.api;
    const list = (types) => (types?.length > 0 ? `<${types.map((each) => this.inferred(each)).join(', ')}>` : '');
    if (type.aliasSymbol && this.api.entityOf(type.aliasSymbol))
      return this.#name(type.aliasSymbol, false) + list(type.aliasTypeArguments);
    if (type.isUnion() && !(type.flags & ts.TypeFlags.Boolean))
      return type.types.map((each) => this.inferred(each)).join(' | ');
    if (
      !(type.flags & ts.TypeFlags.Object) ||
      !(type.symbol?.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))
    ) {
      return checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
    }
    if (type.objectFlags & ts.ObjectFlags.Anonymous) return `typeof ${this.#name(type.symbol, true)}`;
    const typeArguments = type.target
      ? checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0)
      : [];
    return (this.#name(type.symbol, false) ?? type.symbol.name) + list(typeArguments);
  }

  /** The type of a field, parameter or constant, or the result of a method. */
  typeOf(node) {
    const { checker } = this.api;
    if (node.type !== undefined) return this.type(node.type);
    if (ts.isFunctionLike(node)) return this.inferred(checker.getSignatureFromDeclaration(node).getReturnType());
    return this.inferred(checker.getTypeOfSymbol(node.symbol));
  }

  typeParameters(node) {
    return node.typeParameters ? `<${node.typeParameters.map((each) => this.type(each)).join(', ')}>` : '';
  }

  parameters(parameters) {
    const printed = parameters.map((parameter, i) => {
      const name = ts.isIdentifier(parameter.name)
        ? parameter.name.text.replace(/^_(?=[a-z])/, '')
        : `argument${i + 1}`;
      const isOptional = !parameter.dotDotDotToken && !parameters.slice(i).some(isRequired);
      return `${parameter.dotDotDotToken ? '...' : ''}${name}${isOptional ? '?' : ''}: ${this.typeOf(parameter)}`;
    });
    return `(${printed.join(', ')})`;
  }

  signature(node, parameters = node.parameters) {
    return `${this.typeParameters(node)}${this.parameters([...parameters])}: ${this.typeOf(node)}`;
  }
}

module.exports = { TypePrinter };
