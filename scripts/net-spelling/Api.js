const ts = require('typescript');
const { Entity } = require('./Entity');
const { isInternal, memberOf, membersOf } = require('./javaMembers');

const { Alias, Class, Interface, TypeAlias, NamespaceModule, ValueModule, Variable } = ts.SymbolFlags;
const isModule = (symbol) => symbol.declarations?.some(ts.isSourceFile) === true;

/** What one Java-spelled entry exports, with the names that its classes have in C#. */
class Api {
  #entities = new Map();
  #takenNames = new Set();
  /** The top-level exports, as `{ entity, name }`. */
  nested = [];
  /** The top-level functions and constants. */
  values = new Map();
  /** The entities that need a declaration, which grows as signatures mention more. */
  declared = new Set();

  constructor(program, entryFile, additionsFile, table) {
    this.program = program;
    this.checker = program.getTypeChecker();
    this.table = table;
    this.module = this.checker.getSymbolAtLocation(program.getSourceFile(entryFile));
    const classes = program.getSourceFile(additionsFile).statements.filter(ts.isClassDeclaration);
    this.additions = new Map(
      classes.map(({ name, members }) => [
        name.text,
        { members: membersOf([...members], false), statics: membersOf([...members], true) },
      ]),
    );
    this.#placeExports();
    for (const entity of [...this.declared].filter((each) => each.isValue)) {
      for (let each = entity; each !== undefined; each = each.base) this.declare(each).isReachable = true;
    }
  }

  /** What a symbol finally means, through imports, `const Other = SomeClass` and `type Other = SomeType`. */
  resolve(symbol) {
    const target = symbol.flags & Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
    const constant = target.flags & Variable && target.declarations?.find(ts.isVariableDeclaration);
    if (constant) return this.#classHeldBy(constant) ?? target;
    const { type, typeParameters } = (target.flags === TypeAlias && target.declarations[0]) || {};
    const isOtherName = type && !typeParameters && ts.isTypeReferenceNode(type) && !type.typeArguments;
    return (isOtherName && this.entityAt(type.typeName)?.symbol) || target;
  }

  #isTypeOnly(symbol) {
    for (
      let each = symbol;
      each !== undefined && each.flags & Alias;
      each = this.checker.getImmediateAliasedSymbol(each)
    ) {
      if (each.declarations.some(ts.isTypeOnlyImportOrExportDeclaration)) return true;
    }
    return (symbol.flags & Alias ? this.checker.getAliasedSymbol(symbol) : symbol).flags === TypeAlias;
  }

  /** The exports of a module or namespace, as `{ name, symbol, isTypeOnly, isModule }`. */
  exportsOf(module) {
    const isListed = (symbol) => symbol.declarations?.some((node) => !isInternal(node) && !ts.isClassElement(node));
    return this.checker
      .getExportsOfModule(module)
      .filter((symbol) => isListed(symbol) && isListed(this.resolve(symbol)))
      .map((symbol) => ({
        name: symbol.name,
        symbol: this.resolve(symbol),
        isTypeOnly: this.#isTypeOnly(symbol),
        isModule: isModule(this.resolve(symbol)),
      }))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  /** The entity of a symbol of this package, or undefined for anything else. */
  entityOf(symbol) {
    if (this.#entities.has(symbol)) return this.#entities.get(symbol);
    const file = symbol?.declarations?.[0]?.getSourceFile();
    if (file === undefined || file.isDeclarationFile || isModule(symbol)) return undefined;
    const isObject =
      symbol.flags & Variable &&
      symbol.declarations.some((node) => ts.isVariableDeclaration(node) && Entity.elementsOfObject(node));
    if (!isObject && !(symbol.flags & (Class | Interface | TypeAlias | NamespaceModule | ValueModule)))
      return undefined;
    if (symbol.flags & Class && !symbol.declarations.some(ts.isClassDeclaration)) return undefined;
    return this.#entities.set(symbol, new Entity(this, symbol)).get(symbol);
  }

  symbolAt(node) {
    const symbol = this.checker.getSymbolAtLocation(node);
    return symbol && this.resolve(symbol);
  }

  entityAt(node) {
    return this.entityOf(this.symbolAt(node));
  }

  /** Makes sure that `entity` gets a declaration, under a name of its own if it is not exported. */
  declare(entity) {
    if (entity.name === null) {
      const wanted = this.table.words(entity.symbol.name);
      const isCore = !entity.symbol.declarations[0].getSourceFile().fileName.includes('/Lucene.Compat/');
      const names = [wanted, `${isCore ? 'Core' : 'Shared'}${wanted}`];
      const isFree = (name) =>
        !this.#takenNames.has(name) && !this.#takenNames.has(`I${name}`) && !(name in globalThis);
      while (!names.some(isFree)) names.push(`${wanted}${names.length}`);
      entity.privateName = names.find(isFree);
      this.#takenNames.add(entity.privateName);
    }
    this.declared.add(entity);
    return entity;
  }

  #placeExports() {
    const top = this.exportsOf(this.module).filter((each) => !each.isModule);
    // An alias must not become the name of the declaration.
    const ownNamesFirst = [...top].sort((a, b) => (b.name === b.symbol.name) - (a.name === a.symbol.name));
    for (const each of ownNamesFirst) this.#place(null, each);
    for (const outer of this.declared) {
      if (outer.namespaceNode) for (const each of this.exportsOf(outer.symbol)) this.#place(outer, each);
      for (let base = outer.base; base !== undefined && base.places.length === 0; base = base.base) {
        const inherited = base.namespaceNode ? this.exportsOf(base.symbol) : [];
        const isNew = ({ name }) =>
          !outer.symbol.exports.has(name) && !outer.nested.some((place) => place.name === name);
        for (const each of inherited.filter(isNew)) if (each.symbol.flags & Class) this.#place(outer, each);
      }
      for (const [name, member] of outer.statics) {
        const symbol = member.isHidden ? undefined : this.#classHeldBy(member.nodes[0]);
        if (symbol === undefined) continue;
        outer.statics.delete(name);
        this.#place(outer, { name, symbol, isTypeOnly: false });
      }
    }
    for (const { entity, name } of [this, ...this.declared].flatMap((outer) => outer.nested))
      this.#takenNames.add(name).add(entity.typeNameAt(name));
  }

  /** The class in a constant or static field, which is one more way to name or nest it. */
  #classHeldBy(node) {
    if (!ts.isPropertyDeclaration(node) && !ts.isVariableDeclaration(node)) return undefined;
    const name =
      node.type === undefined ? node.initializer : ts.isTypeQueryNode(node.type) ? node.type.exprName : undefined;
    const symbol = name && (ts.isEntityName(name) || ts.isPropertyAccessExpression(name)) && this.symbolAt(name);
    if (symbol && symbol.flags & ts.SymbolFlags.Property)
      return symbol.valueDeclaration && this.#classHeldBy(symbol.valueDeclaration);
    return symbol && symbol.flags & Class ? symbol : undefined;
  }

  #place(outer, { name, symbol, isTypeOnly }) {
    const owner = outer ?? this;
    const entity = this.entityOf(symbol);
    if (entity === undefined && symbol.flags & (Class | Interface)) return;
    if (entity === undefined) return void owner.values.set(name, memberOf(name, symbol.declarations));
    const javaName = outer === null ? name : `${outer.places[0].javaName}.${name}`;
    const isInherited = outer?.classNode && this.checker.getTypeOfSymbol(outer.symbol).getProperty(name) !== undefined;
    const isValue =
      (!isTypeOnly || isInherited) && (entity.classNode || entity.objectNode || entity.symbol.flags & ValueModule);
    if (isValue && (outer === null || outer.isValue))
      entity.javaPath ??= outer === null ? name : `${outer.javaPath}.${name}`;
    const listed = this.table.classes[javaName]?.split(' ').map((each) => [null, each]) ?? [];
    const ruled =
      outer === null && listed.length > 0
        ? []
        : this.table.classNames(this.table.nestedClasses?.[javaName] ?? name).map((each) => [outer, each]);
    for (const [where, each] of [...listed, ...ruled]) {
      const holder = where ?? this;
      if (
        holder.nested.some(
          (place) =>
            place.name === each &&
            (place.entity === entity || place.entity.typeNameAt(each) === entity.typeNameAt(each)),
        )
      )
        continue;
      entity.places.push({ outer: where, name: each, javaName });
      holder.nested.push({ entity, name: each, javaName });
    }
    if (entity.places.length > 0) this.declared.add(entity);
  }
}

module.exports = { Api };
