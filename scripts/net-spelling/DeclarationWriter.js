const ts = require('typescript');
const { ADAPTERS, adapterOf } = require('./adapters');
const { docOf, has, parametersOf } = require('./javaMembers');
const { CALLBACKS } = require('./shared');
const { getterSignature, mainMemberOf, membersBehind, setterSignatures } = require('./Speller');

/** What every object or error has. A subclass may declare these in any spelling. */
const UNIVERSAL = new Set(['toString', 'valueOf', 'toJSON', 'constructor']);

const indented = (lines) => lines.flatMap((line) => line.split('\n')).map((line) => `  ${line}`);
const block = (head, lines) => [`${head} {`, ...indented(lines), '}'];
const unindented = (comment) => comment.replace(/^\s+\*/gm, ' *');

/** Writes the TypeScript declarations of one .NET entry. */
class DeclarationWriter {
  constructor(api, speller, printer) {
    Object.assign(this, { api, speller, printer });
  }

  write() {
    const lines = this.#values(this.api, 'export declare');
    // Printing a signature may add entities to the set.
    for (const entity of this.api.declared) {
      if (!entity.places[0]?.outer)
        lines.push(...this.#entity(entity, entity.places.length > 0 ? 'export declare' : 'declare'), '');
    }
    return lines.join('\n');
  }

  /** A doc comment, with the members that it quotes renamed. What it says of the modern API stays. */
  #doc(comment, side, node) {
    if (comment == null) return [];
    const parameters = new Set(node?.parameters?.map((parameter) => parameter.name.getText().replace(/^_/, '')));
    const netName = (javaName, { spellings }) =>
      [...spellings.values()].find((each) => mainMemberOf(each).name === javaName);
    const rename = (quote, className, javaName, rest) => {
      const entity = className && this.api.nested.find((place) => place.javaName === className)?.entity;
      const sides = entity
        ? [this.speller.instanceSide(entity), this.speller.staticSide(entity)]
        : className
          ? []
          : [side];
      const spelling = sides.map((each) => each && netName(javaName, each)).find(Boolean);
      if (!spelling || (!className && parameters.has(javaName))) return quote;
      return `\`${entity ? `${entity.path}.` : ''}${spelling.name}${spelling.call || rest !== '()' ? rest : ''}\``;
    };
    const [text, ...modern] = unindented(comment)
      .replace(/\{@link ([^\s}|]+)[^}]*\}/g, '`$1`')
      .split(/(?=Modern replacement)/);
    return [text.replace(/`(?:([A-Z]\w*)\.)?([a-z]\w*)((?:\([^`]*\))?)`/g, rename) + modern.join('')];
  }

  /** The comment of a member, or that of the member which it overrides. */
  #memberDoc(owner, side, member, node) {
    const inherited = (owner.lineage ?? []).flatMap(
      (each) => (each.members.get(member.name) ?? each.statics.get(member.name))?.nodes ?? [],
    );
    const ofObject = member.name === 'toString' ? '/** This object as text. */' : null;
    return this.#doc([node, ...inherited].map(docOf).find(Boolean) ?? ofObject, side, node);
  }

  /** `form` is `class`, `static` or `interface`. */
  #spelling(owner, side, spelling, form) {
    const { name, call, get, set, field } = spelling;
    const { printer } = this;
    const member = mainMemberOf(spelling);
    const rivals = [...side.spellings.values()].filter((each) => membersBehind(each).includes(member));
    // TypeScript cannot ask for one name out of several, so a member with several is not abstract.
    const isAbstract =
      form === 'class' && membersBehind(spelling).every((each) => each.isAbstract) && rivals.length === 1;
    const isSpare =
      form === 'interface' && rivals[0] !== spelling && owner.javaNames.some((each) => CALLBACKS.includes(each));
    const optional = member.isOptional || isSpare ? '?' : '';
    const modifiers = `${member.isProtected ? 'protected ' : ''}${form === 'static' ? 'static ' : ''}${isAbstract ? 'abstract ' : ''}`;
    const doc = (each, node) => this.#memberDoc(owner, side, each, node);
    if (call) {
      const adapter = ADAPTERS[adapterOf(spelling, side.members)];
      if (adapter?.signature) {
        const comment = adapter.doc ? [adapter.doc] : doc(call, call.nodes[0]);
        return [...comment, `${modifiers}${name}${optional}${adapter.signature(printer.typeOf(call.nodes[0]))};`];
      }
      return call.nodes.flatMap((node) => [
        ...doc(call, node),
        `${modifiers}${name}${optional}${printer.signature(node)};`,
      ]);
    }
    const node = field ? field.nodes[0] : getterSignature(get);
    const type = printer.typeOf(node);
    const isWritable = field ? !field.isReadonly : set !== undefined;
    const isPlainField =
      field && (form !== 'class' || name === field.name) && !(form === 'class' && ts.isAccessor(node));
    if (optional || isPlainField || (form === 'interface' && !set)) {
      return [...doc(member, node), `${modifiers}${isWritable ? '' : 'readonly '}${name}${optional}: ${type};`];
    }
    const lines = [...doc(member, node), `${modifiers}get ${name}(): ${type};`];
    if (!isWritable) return lines;
    const setters = set ? setterSignatures(set) : [];
    const types = set ? [...new Set(setters.map((each) => printer.typeOf(parametersOf(each)[0])))] : [type];
    const union = types.map((each) => (types.length > 1 && each.includes('=>') ? `(${each})` : each)).join(' | ');
    return [...lines, ...(set ? doc(set, setters[0]) : doc(member, node)), `${modifiers}set ${name}(value: ${union});`];
  }

  /** Members that keep their names: symbols, and hand-written ones. */
  #verbatim(owner, members, modifier, keepsThis) {
    return members.flatMap((member) =>
      member.nodes.flatMap((node) => {
        const head = `${modifier}${member.isAbstract && keepsThis ? 'abstract ' : ''}`;
        const doc = this.#memberDoc(owner, undefined, member, node);
        if (ts.isSetAccessor(node))
          return [...doc, `${head}set ${member.name}${this.printer.parameters([...node.parameters])};`];
        if (ts.isGetAccessor(node)) return [...doc, `${head}get ${member.name}(): ${this.printer.typeOf(node)};`];
        if (!member.isMethod) return [...doc, `${head}readonly ${member.name}: ${this.printer.typeOf(node)};`];
        return [
          ...doc,
          `${head}${member.name}${this.printer.signature(node, keepsThis ? node.parameters : parametersOf(node))};`,
        ];
      }),
    );
  }

  #side(entity, which, form, publicOnly = false) {
    const side = which === 'members' ? this.speller.instanceSide(entity) : this.speller.staticSide(entity);
    const modifier = form === 'static' ? 'static ' : '';
    const symbols = [...entity[which].values()].filter((member) => member.isComputed && !member.isHidden);
    const additions = this.speller
      .additionsOf(entity)
      .flatMap((name) => [...this.api.additions.get(name)[which].values()])
      .filter(({ name }) => !side.spellings.has(name));
    return [
      ...side.own
        .filter((spelling) => !(publicOnly && mainMemberOf(spelling).isProtected))
        .flatMap((spelling) => this.#spelling(entity, side, spelling, form)),
      ...this.#verbatim(entity, symbols, modifier, true),
      ...this.#verbatim(entity, additions, modifier, false),
    ];
  }

  /** The Java names are still there at run time, where a subclass's field of the same name would hide them. */
  #reservedNames(entity) {
    const { spellings } = this.speller.instanceSide(entity);
    const ancestors = entity.base?.lineage.filter((each) => each.classNode) ?? [];
    const isError = entity.lineage.some((each) => each.baseNode?.getText() === 'Error');
    return [...entity.members.keys()]
      .filter(
        (name) =>
          /^[a-z_]/.test(name) && !UNIVERSAL.has(name) && !spellings.has(name) && !(isError && name in new Error()),
      )
      .filter((name) => !ancestors.some((each) => each.members.has(name)))
      .map((name) => `/** @hidden */ protected ${name}: NameInUseByLucene;`);
  }

  #constructors(entity) {
    return entity.constructors.flatMap((node) => {
      const access = has(node, ts.ModifierFlags.Private)
        ? 'private '
        : has(node, ts.ModifierFlags.Protected)
          ? 'protected '
          : '';
      const parameters = access === 'private ' ? '()' : this.printer.parameters([...node.parameters]);
      return [...this.#doc(docOf(node), this.speller.instanceSide(entity), node), `${access}constructor${parameters};`];
    });
  }

  #class(entity, prefix) {
    const { classNode, baseNode } = entity;
    const interfaces = entity.heritage(ts.SyntaxKind.ImplementsKeyword).map((node) => this.printer.type(node));
    const head = [
      `${prefix} ${entity.isAbstract ? 'abstract ' : ''}class ${entity.name}${this.printer.typeParameters(classNode)}`,
      ...(baseNode ? [`extends ${this.printer.type(baseNode)}`] : []),
      ...(interfaces.length > 0 ? [`implements ${interfaces.join(', ')}`] : []),
    ];
    return block(head.join(' '), [
      ...(classNode.members.some(({ name }) => name && ts.isPrivateIdentifier(name)) ? ['#private;'] : []),
      ...this.#constructors(entity),
      ...this.#side(entity, 'statics', 'static'),
      ...this.#side(entity, 'members', 'class'),
      ...this.#reservedNames(entity),
    ]);
  }

  #interface(entity, prefix) {
    const [node] = entity.bodies;
    const parents = entity.classNode
      ? []
      : entity.heritage(ts.SyntaxKind.ExtendsKeyword).map((each) => this.printer.type(each));
    const head = `${prefix} interface ${entity.typeName}${this.printer.typeParameters(node)}${parents.length > 0 ? ` extends ${parents.join(', ')}` : ''}`;
    if (!entity.isPlainData) return block(head, this.#side(entity, 'members', 'interface', true));
    return block(
      head,
      node.members.flatMap((member) => [...this.#doc(docOf(member)), this.printer.type(member)]),
    );
  }

  #values(owner, prefix) {
    const side = this.speller.valueSide(owner);
    return side.own.flatMap(({ name, call, field }) =>
      (call ?? field).nodes.flatMap((node) => [
        ...this.#doc(docOf(node), side, node),
        call
          ? `${prefix} function ${name}${this.printer.signature(node)};`
          : `${prefix} const ${name}: ${this.printer.typeOf(node)};`,
      ]),
    );
  }

  #namespace(entity, prefix) {
    const lines = [];
    this.printer.inside(entity, () => {
      lines.push(...this.#values(entity, 'export'));
      for (const { entity: inner, name } of entity.nested) {
        const [home] = inner.places;
        if (home.outer === entity && home.name === name) lines.push(...this.#entity(inner, 'export'));
        else if (inner.isValue) lines.push(`export import ${name} = Api.${inner.path};`);
        else lines.push(`export import ${inner.typeNameAt(name)} = Api.${inner.typePath};`);
      }
    });
    if (lines.length === 0) return [];
    const doc =
      (entity.namespaceNode && docOf(entity.namespaceNode)) ?? `/** The types nested in \`${entity.name}\`. */`;
    return [...this.#doc(doc), ...block(`${prefix} namespace ${entity.name}`, lines)];
  }

  #entity(entity, prefix) {
    const { classNode, interfaceNodes, aliasNode, objectNode } = entity;
    const doc = (node) => this.#doc(docOf(node), node === aliasNode ? undefined : this.speller.instanceSide(entity));
    const lines = [];
    if (classNode) lines.push(...doc(classNode), ...this.#class(entity, prefix));
    if (classNode ? entity.hasInterfaceTwin : interfaceNodes.length > 0)
      lines.push(...doc(entity.bodies[0]), ...this.#interface(entity, prefix));
    if (aliasNode) {
      lines.push(
        ...doc(aliasNode),
        `${prefix} type ${entity.name}${this.printer.typeParameters(aliasNode)} = ${this.printer.type(aliasNode.type)};`,
      );
    }
    if (objectNode)
      lines.push(
        ...doc(objectNode),
        ...block(`${prefix} const ${entity.name}:`, this.#side(entity, 'statics', 'interface')),
      );
    return [...lines, ...this.#namespace(entity, prefix)];
  }
}

module.exports = { DeclarationWriter };
