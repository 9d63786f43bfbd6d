const ts = require('typescript');
const { has, isInternal, membersOf, signaturesOf } = require('./javaMembers');
const { DATA_CLASSES } = require('./shared');

const isPick = (node) => (node.typeName ?? node.expression)?.getText() === 'Pick';

/** A class, interface, type or namespace of a Java-spelled entry, or several of these under one name. */
class Entity {
  /** Where it is exported, as `{ outer, name, javaName }`. The first place is where it is declared. */
  places = [];
  /** The dotted path of its value in the Java-spelled entry, if it has one there. */
  javaPath = null;
  /** Whether its prototype can be reached, by export or as a base, and given the C# names. */
  isReachable = false;
  /** The name of its declaration, if it is exported nowhere. */
  privateName = null;
  /** The places of what is nested in it, as `{ entity, name }`. */
  nested = [];
  /** The functions and constants of its namespace. */
  values = new Map();

  constructor(api, symbol) {
    this.api = api;
    this.symbol = symbol;
    const declarations = symbol.declarations.filter((node) => !isInternal(node));
    this.classNode = symbol.declarations.find(ts.isClassDeclaration);
    this.interfaceNodes = declarations.filter(ts.isInterfaceDeclaration);
    const alias = symbol.declarations.find(ts.isTypeAliasDeclaration);
    // `Pick<SomeClass, ...>` stands for an interface of Lucene's.
    if (alias && isPick(alias.type)) this.interfaceNodes.push(alias);
    else this.aliasNode = alias;
    this.namespaceNode = declarations.find(ts.isModuleDeclaration);
    this.objectNode = declarations.find((node) => ts.isVariableDeclaration(node) && Entity.elementsOfObject(node));
    this.bodies = [this.classNode, ...this.interfaceNodes].filter(Boolean);
    const elements = this.bodies.flatMap((node) => [...(node.members ?? [])]);
    this.members = new Map([...this.#pickedMembers(), ...membersOf(elements, false)]);
    this.statics = this.objectNode
      ? membersOf([...Entity.elementsOfObject(this.objectNode)], false)
      : membersOf(elements, true);
    this.constructors = signaturesOf(elements.filter(ts.isConstructorDeclaration));
    this.isAbstract = this.classNode !== undefined && has(this.classNode, ts.ModifierFlags.Abstract);
  }

  /** The members of a constant that stands for a class of statics. */
  static elementsOfObject({ type, initializer }) {
    if (type !== undefined) return ts.isTypeLiteralNode(type) ? type.members : undefined;
    return initializer !== undefined && ts.isObjectLiteralExpression(initializer) ? initializer.properties : undefined;
  }

  #supertypes(token) {
    const clauses = this.bodies.flatMap((node) => [...(node.heritageClauses ?? [])]);
    return clauses.filter((clause) => clause.token === token).flatMap((clause) => [...clause.types]);
  }

  /** The nodes of its `extends` or `implements` clauses. */
  heritage(token) {
    return this.#supertypes(token).filter((node) => !isPick(node));
  }

  #picks() {
    const aliased = this.bodies.filter(ts.isTypeAliasDeclaration).map((node) => node.type);
    return [...aliased, ...this.#supertypes(ts.SyntaxKind.ExtendsKeyword)].filter(isPick);
  }

  #pickedMembers() {
    const { checker } = this.api;
    const properties = this.#picks().flatMap((node) => checker.getTypeFromTypeNode(node).getProperties());
    return membersOf(
      properties.flatMap((property) => property.declarations),
      false,
    );
  }

  /** The names under which the table of exceptions may list its members, nearest first. */
  get tableNames() {
    const sources = (entity) => entity.#picks().map((node) => this.api.entityAt(node.typeArguments[0].typeName));
    return this.lineage.flatMap((each) => [each, ...sources(each)]).flatMap((each) => each?.javaNames ?? []);
  }

  #entitiesOf(nodes) {
    return nodes.map((node) => this.api.entityAt(node.expression)).filter(Boolean);
  }

  get baseNode() {
    return this.classNode?.heritageClauses?.find((clause) => clause.token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
  }

  get base() {
    return this.baseNode && this.api.entityAt(this.baseNode.expression);
  }

  /** What it inherits members from. */
  get parents() {
    return this.#entitiesOf(this.heritage(ts.SyntaxKind.ExtendsKeyword));
  }

  /** Itself, its bases and its interfaces, nearest first. */
  get lineage() {
    const supers = () => [...this.parents, ...this.#entitiesOf(this.heritage(ts.SyntaxKind.ImplementsKeyword))];
    return (this._lineage ??= [...new Set([this, ...supers().flatMap((each) => each.lineage)])]);
  }

  /** The names by which the table of exceptions may mean it. */
  get javaNames() {
    return [...new Set([...this.places.map((place) => place.javaName), this.symbol.name])];
  }

  /** An interface without methods holds options or results that are not Lucene's, and keeps its spelling. */
  get isPlainData() {
    if (this.classNode !== undefined || this.interfaceNodes.length === 0) return false;
    if (DATA_CLASSES.has(this.symbol.name)) return false;
    const members = this.lineage.flatMap((each) => [...each.members.values()]);
    return members.length > 0 && !members.some((member) => member.isMethod && !member.isComputed);
  }

  get isInterface() {
    return this.classNode === undefined && this.interfaceNodes.length > 0 && !this.isPlainData;
  }

  /** Whether it is a class in Java and also an interface in C#. */
  get hasInterfaceTwin() {
    return this.places.some(({ javaName }) => this.api.table.interfaceTwins?.includes(javaName));
  }

  get isShape() {
    return this.isInterface || this.hasInterfaceTwin || (this.classNode !== undefined && !this.isReachable);
  }

  /** Whether it exists at run time, under its place's name. */
  get isValue() {
    return this.javaPath !== null;
  }

  #qualified(name) {
    const outer = this.places[0]?.outer;
    return outer ? `${outer.path}.${name}` : name;
  }

  get name() {
    return this.places[0]?.name ?? this.privateName;
  }

  get typeName() {
    return this.typeNameAt(this.name);
  }

  /** The name of its type, where its value or namespace is called `name`. */
  typeNameAt(name) {
    const isPrefixed =
      this.hasInterfaceTwin || (this.isInterface && this.api.table.prefixesInterface(this.symbol.name));
    return isPrefixed && !/^I[A-Z][a-z]/.test(name) ? `I${name}` : name;
  }

  get path() {
    return this.#qualified(this.name);
  }

  get typePath() {
    return this.#qualified(this.typeName);
  }
}

module.exports = { Entity };
