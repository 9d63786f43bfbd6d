// The naming rules for members. A spelling is `{ name, call }`, `{ name, get, set }` or `{ name, field }`, over members.
const { isRequired, parametersOf } = require('./javaMembers');

const capitalized = (name) => name[0].toUpperCase() + name.slice(1);
const returnsValue = (node) => node.type?.getText() !== 'void';
const membersBehind = ({ call, get, set, field }) => [call, get, set, field].filter(Boolean);
const mainMemberOf = (spelling) => membersBehind(spelling)[0];
const kindOf = (spelling) => `${spelling.call ? 'method' : 'property'} ${mainMemberOf(spelling).name}`;

/** The signature with which a method can serve as a getter. */
const getterSignature = (member) =>
  member.nodes.find((node) => !node.typeParameters && returnsValue(node) && !parametersOf(node).some(isRequired));

/** The signatures with which a method can serve as a setter. */
const setterSignatures = (member) =>
  member.nodes.filter(
    (node) => parametersOf(node).length > 0 && !node.typeParameters && !parametersOf(node).slice(1).some(isRequired),
  );

const takesNothing = (node) => parametersOf(node).length === 0;

/** Gives C# names to the members of one entry, by the rules and its table of exceptions. */
class Speller {
  #sides = new Map();
  #shared = null;
  /** The members that no rule could name, as text. */
  problems = new Set();
  /** The rows of the table that named something. */
  usedRows = new Set();
  /** The speller of the other entry, whose choice holds where both have a name on one prototype. */
  senior = null;
  /** The names that took another kind than their rule gave them. */
  deferred = new Set();

  constructor(api) {
    this.api = api;
    this.table = api.table;
  }

  /** The instance side of a class or interface, as `{ members, spellings, own }`. Only `own` leaves out what is inherited. */
  instanceSide(entity) {
    return this.#side(entity, 'members', () => entity.parents.map((parent) => this.instanceSide(parent)));
  }

  staticSide(entity) {
    return this.#side(entity, 'statics', () => (entity.base ? [this.staticSide(entity.base)] : []));
  }

  /** The functions and constants of a namespace, or of the entry itself. */
  valueSide(owner) {
    return this.#side(owner, 'values', () => []);
  }

  #side(owner, side, parents) {
    const key = owner[side];
    if (!this.#sides.has(key)) this.#sides.set(key, this.#spell(owner, side, parents()));
    return this.#sides.get(key);
  }

  #spell(owner, side, parents) {
    const ownMembers = [...owner[side].values()].filter((member) => !member.isHidden && !member.isComputed);
    const members = new Map([
      ...parents.flatMap((parent) => [...parent.members]),
      ...ownMembers.map((each) => [each.name, each]),
    ]);
    const spellings = new Map(parents.flatMap((parent) => [...parent.spellings]));
    const inherited = new Set([...spellings.values()]);
    const context = { owner, side, members };
    for (const spelling of inherited) {
      const renewed = this.#renew(spelling, context);
      if (membersBehind(renewed).some((member) => ownMembers.includes(member))) spellings.set(spelling.name, renewed);
    }
    const wishes = ownMembers.flatMap((member) => this.#wishes(member, context)).sort((a, b) => a.rank - b.rank);
    for (const wish of wishes) if (!spellings.has(wish.name)) spellings.set(wish.name, wish);
    if (side === 'members') this.#settleKinds(context, spellings);

    const all = [...spellings.values()];
    for (const member of ownMembers.filter((each) => !all.some((spelling) => membersBehind(spelling).includes(each)))) {
      // A field needs no name of its own beside its getter.
      if (!member.isMethod && spellings.get(this.#pascal(member.name))?.get) continue;
      this.problems.add(`${owner.path}.${member.name} has no free C# name`);
      spellings.set(
        member.name,
        member.isMethod ? { name: member.name, call: member } : { name: member.name, field: member },
      );
    }
    return {
      isStatic: side !== 'members',
      members,
      spellings,
      own: [...spellings.values()].filter((spelling) => !inherited.has(spelling)),
    };
  }

  /** An inherited spelling, over the members as this class has them. */
  #renew(spelling, context) {
    const current = (member) => member && context.members.get(member.name);
    if (!spelling.get) return { ...spelling, call: current(spelling.call), field: current(spelling.field) };
    const get = getterSignature(current(spelling.get)) ? current(spelling.get) : spelling.get;
    return { ...spelling, get, set: this.#setterOf(get, context, spelling.set?.name) ?? spelling.set };
  }

  #pascal(name) {
    return this.table.words(capitalized(name.replace(/^_/, '')));
  }

  #setterOf(getter, { members }, named) {
    const setter = members.get(named ?? `set${capitalized(getter.name.replace(/^(get|is)(?=[A-Z])/, ''))}`);
    const fits = setter?.isMethod && setter.isProtected === getter.isProtected && setterSignatures(setter).length > 0;
    return fits ? setter : undefined;
  }

  #property(name, member, context, setterName) {
    return member.isMethod
      ? { name, get: member, set: this.#setterOf(member, context, setterName) }
      : { name, field: member };
  }

  #rowFor(member, { owner }) {
    const classNames = owner.tableNames ?? [];
    const key = [...classNames.map((name) => `${name}.${member.name}`), member.name].find((each) =>
      Object.hasOwn(this.table.members, each),
    );
    if (key !== undefined) this.usedRows.add(key);
    return key && this.table.members[key];
  }

  /** The names that a member would like, each with a rank that decides between rivals. */
  #wishes(member, context) {
    const words = this.#rowFor(member, context)?.split(' ') ?? ['*'];
    const wishes = words.flatMap((word) => {
      if (word === '*') return this.#byRule(member, context);
      const [, name, parentheses, setterName] = /^(\w+)(\(\))?(?:=(\w+))?$/.exec(word);
      if (parentheses) return member.isMethod ? [{ name, call: member, rank: 0 }] : [];
      return member.isMethod && !getterSignature(member)
        ? []
        : [{ ...this.#property(name, member, context, setterName), rank: 0 }];
    });
    return wishes.length > 0 ? wishes : this.#byRule(member, context);
  }

  #byRule(member, context) {
    const name = this.#pascal(member.name);
    if (!member.isMethod)
      return this.table.fieldNames(member, name, context.side).map((each) => ({ name: each, field: member, rank: 3 }));
    const method = { name, call: member, rank: 1 };
    if (!getterSignature(member) || !member.nodes.some(takesNothing)) return [method];
    const hasProperties = context.side !== 'values';
    if (hasProperties && /^get[A-Z]/.test(member.name)) {
      return [
        { ...this.#property(name.slice(3), member, context), rank: 2 },
        { ...method, rank: 2 },
      ];
    }
    const isProperty = hasProperties && member.nodes.every(takesNothing) && this.table.isProperty(member.name);
    return [isProperty ? { ...this.#property(name, member, context), rank: 1 } : method];
  }

  /** Whether objects of the senior entry's own classes and interfaces have `entity`'s prototype or shape. */
  #isShared(entity) {
    const isTheirs = (each) => {
      const theirs = this.senior.api.entityOf(each.symbol);
      return theirs.isInterface ? this.senior.api.declared.has(theirs) : theirs.isValue;
    };
    this.#shared ??= new Set([...this.api.declared].filter(isTheirs).flatMap((each) => each.lineage));
    return this.#shared.has(entity);
  }

  /** A name cannot be both a method and a property: not on a shared prototype, nor in a class and its interface. */
  #settleKinds({ owner, members }, spellings) {
    const models = owner.lineage
      .slice(1)
      .filter((each) => each.isInterface)
      .map((each) => this.instanceSide(each));
    if (this.senior && this.#isShared(owner))
      models.push(this.senior.instanceSide(this.senior.api.entityOf(owner.symbol)));
    for (const [name, model] of models.flatMap((side) => [...side.spellings])) {
      if (!spellings.has(name) || kindOf(spellings.get(name)) === kindOf(model)) continue;
      const [call, get, set, field] = [model.call, model.get, model.set, model.field].map((each) =>
        members.get(each?.name),
      );
      if (!(call ?? get ?? field)) continue;
      spellings.set(name, { name, call, get, set, field });
      this.deferred.add(`${owner.path}.${name}`);
    }
  }

  /** The names of a base that this entry does not export, to which `rival` gives another meaning on the same prototype. */
  yieldedNames(entity, rival) {
    const theirs = rival?.api.entityOf(entity.symbol);
    if (entity.isValue || !theirs?.isReachable) return [];
    const { spellings } = rival.instanceSide(theirs);
    return [...this.instanceSide(entity).spellings.values()]
      .filter((spelling) => spellings.has(spelling.name) && kindOf(spellings.get(spelling.name)) !== kindOf(spelling))
      .map((spelling) => spelling.name);
  }

  /** The names of the classes of hand-written members that `entity` takes, and has not inherited. */
  additionsOf(entity, withInherited = false) {
    const all = (each) =>
      each.lineage.flatMap(({ places }) => places.map(({ javaName }) => `${javaName.split('.').at(-1)}Additions`));
    const inherited = withInherited ? [] : entity.parents.flatMap(all);
    return [...new Set(all(entity))].filter((name) => this.api.additions.has(name) && !inherited.includes(name));
  }
}

module.exports = { Speller, getterSignature, mainMemberOf, membersBehind, setterSignatures };
