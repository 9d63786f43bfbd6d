const ts = require('typescript');
const { adapterOf } = require('./adapters');
const { parametersOf } = require('./javaMembers');
const { getterSignature, mainMemberOf, setterSignatures } = require('./Speller');

const isEmpty = (value) =>
  value === undefined || value === false || (typeof value === 'object' && Object.keys(value).length === 0);

/** Text that is source already. */
class Code {
  constructor(text) {
    this.text = text;
  }
}

/** JavaScript source for plain data, without the properties that say nothing. Only the outer levels get lines. */
function source(value, depth = 0) {
  if (value instanceof Code) return value.text;
  if (typeof value !== 'object') return typeof value === 'string' ? `'${value}'` : String(value);
  if (Array.isArray(value)) return `[${value.map((each) => source(each)).join(', ')}]`;
  const entries = Object.entries(value)
    .filter(([, each]) => depth > 0 || !isEmpty(each))
    .map(([key, each]) => `${/^\w+$/.test(key) ? key : `'${key}'`}: ${source(each, depth - 1)}`);
  return depth > 0 ? `{\n${entries.map((entry) => `${entry},\n`).join('')}}` : `{ ${entries.join(', ')} }`;
}

/** The `Forwarders` of Lucene.Compat/Net/Spelling/tables.ts. */
function forwardersFor(rows) {
  const written = (names, code) =>
    Object.fromEntries(
      [...new Set(names)]
        .filter((name) => name !== undefined && !(name in {}))
        .sort()
        .map((name) => [name, new Code(code(name))]),
    );
  const methods = rows.flatMap((row) => (typeof row === 'string' ? [row] : [row.call, row.get, row.set]));
  return {
    calls: written(methods, (name) => `function (...args) { return this.${name}(...args); }`),
    reads: written(
      rows.map((row) => row.field),
      (name) => `function () { return this.${name}; }`,
    ),
  };
}

/** Writes the tables from which `Dialect` makes the run-time side of one .NET entry. */
class TableWriter {
  #shapes = new Set();

  constructor(api, speller, printer, rival) {
    Object.assign(this, { api, speller, printer, rival });
  }

  write() {
    const entities = [...this.api.declared].filter((entity) => entity.isReachable);
    const statics = this.#rows(this.speller.valueSide(this.api));
    const classes = Object.fromEntries(entities.map((entity) => [entity.path, this.#classRow(entity)]));
    const shapes = {};
    for (const entity of this.#shapes) {
      const side = this.speller.instanceSide(entity);
      const isWanted = (spelling) => !entity.hasInterfaceTwin || !mainMemberOf(spelling).isProtected;
      const members = this.#rows(
        side,
        [...side.spellings.values()].filter(isWanted),
        entity.classNode && !entity.hasInterfaceTwin,
      );
      shapes[entity.typePath] = { members, additions: this.speller.additionsOf(entity, true) };
    }
    const rows = [...Object.values(classes), ...Object.values(shapes)].flatMap(({ members }) => Object.values(members));
    return source({ statics, classes, shapes, ...forwardersFor(rows) }, 2);
  }

  #shapesOf(nodes) {
    const shapes = this.printer
      .shapesIn(() => nodes.forEach((node) => this.printer.typeOf(node)))
      .filter((entity) => this.speller.instanceSide(entity).spellings.size > 0);
    // An object that comes as an interface may be one of its subinterfaces.
    const narrower = [...this.api.declared].filter(
      (each) => each.isInterface && shapes.some((shape) => each.lineage.includes(shape)),
    );
    return [...new Set([...shapes, ...narrower])].map((entity) => (this.#shapes.add(entity), entity.typePath));
  }

  #rows(side, spellings = side.own, fieldsMayBeUnset = false) {
    const row = (spelling) => {
      const { call, get, set, field } = spelling;
      const inputs = field
        ? field.isReadonly
          ? []
          : field.nodes
        : (call?.nodes ?? (set ? setterSignatures(set) : [])).flatMap(parametersOf);
      const details = {
        get: get?.name,
        set: set?.name,
        field: field?.name,
        via: adapterOf(spelling, side.members),
        takes: this.#shapesOf(inputs),
        gives: this.#shapesOf(get ? [getterSignature(get)] : (call ?? field).nodes),
        optional: mainMemberOf(spelling).isOptional || (field !== undefined && fieldsMayBeUnset === true),
      };
      return Object.values(details).every(isEmpty) ? call.name : { call: call?.name, ...details };
    };
    // A facade starts as a copy of its class's statics, which will do for a constant that keeps its name.
    const isCopied = ({ field }) =>
      field?.isReadonly && !ts.isAccessor(field.nodes[0]) && this.#shapesOf(field.nodes).length === 0;
    const isRenamed = (spelling) =>
      spelling.name !== mainMemberOf(spelling).name || (side.isStatic && !isCopied(spelling));
    return Object.fromEntries(spellings.filter(isRenamed).map((spelling) => [spelling.name, row(spelling)]));
  }

  #classRow(entity) {
    const { speller } = this;
    const side = speller.instanceSide(entity);
    const handedDown = entity.base ? speller.yieldedNames(entity.base, this.rival) : [];
    const inherited = entity.base
      ? this.#rows(speller.instanceSide(entity.base), [...speller.instanceSide(entity.base).spellings.values()])
      : {};
    const rows = entity.classNode ? this.#rows(side, [...side.spellings.values()]) : {};
    const isNew = ([name, row]) => handedDown.includes(name) || source(row) !== source(inherited[name] ?? '');
    const constructed = entity.lineage.find((each) => each.constructors.length > 0);
    return {
      java: entity.javaPath ?? undefined,
      base: entity.base?.path,
      takes: this.#shapesOf(constructed?.constructors.flatMap(parametersOf) ?? []),
      members: Object.fromEntries(Object.entries(rows).filter(isNew)),
      statics: { ...this.#rows(speller.staticSide(entity)), ...this.#rows(speller.valueSide(entity)) },
      nested: Object.fromEntries(
        entity.nested.filter((place) => place.entity.isValue).map((place) => [place.name, place.entity.path]),
      ),
      additions: entity.classNode ? speller.additionsOf(entity) : [],
      yields: speller.yieldedNames(entity, this.rival),
    };
  }
}

module.exports = { TableWriter };
