import { ADAPTERS } from './adapters';
import { shapesByName } from './facadeRegistry';
import { classFacade, defineStatic, type JavaClass, objectFacade } from './facades';
import { netDescriptor, useForwarders, virtually } from './forwarding';
import { type Bag, type Bridge, define, type Member } from './Member';
import { Shape } from './Shape';
import type { ClassRow, Forwarders, MemberRows, ShapeRow } from './tables';

const NONE: readonly never[] = [];
const OWN_TO_A_FUNCTION = ['length', 'name', 'prototype'];

/** The members on each stock prototype that bridge. The two .NET entries share some classes, and both must bridge. */
const bridgingMembers = new WeakMap<object, Map<string, Member>>();

function install(prototype: object, member: Member): void {
  const known = bridgingMembers.get(prototype)?.get(member.name);
  const merged = known
    ? { ...member, takes: [...known.takes, ...member.takes], gives: [...known.gives, ...member.gives] }
    : member;
  if (merged.takes.length + merged.gives.length > 0) {
    bridgingMembers.set(prototype, (bridgingMembers.get(prototype) ?? new Map()).set(member.name, merged));
  }
  define(prototype, member.name, netDescriptor(merged, virtually));
}

function copyMembers(from: object, to: object, isWanted: (name: string) => boolean): void {
  for (const name of Object.getOwnPropertyNames(from)) {
    if (isWanted(name)) define(to, name, Object.getOwnPropertyDescriptor(from, name) as PropertyDescriptor);
  }
}

function addMissing(from: object, to: object): void {
  copyMembers(from, to, (name) => !(name in to));
}

/** The generated description of one .NET entry. */
export interface DialectTables extends Forwarders {
  /** The functions and constants of the entry itself. */
  readonly statics: MemberRows;
  readonly classes: Readonly<Record<string, ClassRow>>;
  readonly shapes: Readonly<Record<string, ShapeRow>>;
}

/** One Lucene.NET spelling of a Java-spelled entry. Making it puts the C# names on the prototypes of the entry's classes. */
export class Dialect {
  readonly #entry: object;
  readonly #additions: Readonly<Record<string, { readonly prototype: object }>>;
  readonly #tables: DialectTables;
  readonly #facades = new Map<string, object>();
  readonly #shapes = new Map<string, Shape>();
  readonly #statics: Bag = {};

  constructor(
    entry: object,
    additions: Readonly<Record<string, { readonly prototype: object }>>,
    tables: DialectTables,
  ) {
    this.#entry = entry;
    this.#additions = additions;
    this.#tables = tables;
    useForwarders(tables);
    for (const [id, row] of Object.entries(tables.classes)) {
      const java = row.java?.split('.').reduce((outer: unknown, name) => (outer as Bag | undefined)?.[name], entry);
      if (java !== undefined) this.#facadeOf(id, java as object);
    }
    for (const [id, facade] of this.#facades) {
      for (const [name, inner] of Object.entries(tables.classes[id].nested ?? {})) {
        define(facade, name, { value: this.#facades.get(inner) });
      }
    }
    for (const member of this.#members(tables.statics)) defineStatic(this.#statics, this.#entry, member);
  }

  /** The value to export under `name`. */
  exported(name: string): unknown {
    return this.#facades.get(name) ?? this.#statics[name] ?? (this.#entry as Bag)[name];
  }

  #facadeOf(id: string, java: object): object {
    let facade = this.#facades.get(id);
    if (facade !== undefined) return facade;
    const row = this.#tables.classes[id];
    facade = typeof java === 'function' ? this.#spellClass(row, java as JavaClass) : objectFacade(java);
    // The engine reads some statics from a user's subclass, under their Java names.
    copyMembers(java, facade, (name) => !OWN_TO_A_FUNCTION.includes(name));
    for (const member of this.#members(row.statics)) defineStatic(facade, java, member);
    for (const name of row.additions ?? NONE) addMissing(this.#additions[name], facade);
    this.#facades.set(id, facade);
    return facade;
  }

  #spellClass(row: ClassRow, javaClass: JavaClass): object {
    const prototype = javaClass.prototype as object;
    const javaBase = Object.getPrototypeOf(javaClass) as object;
    const base = row.base === undefined ? javaBase : this.#facadeOf(row.base, javaBase);
    for (const member of this.#members(row.members)) if (!row.yields?.includes(member.name)) install(prototype, member);
    for (const name of row.additions ?? NONE) addMissing(this.#additions[name].prototype, prototype);
    let members: Member[] | undefined;
    return classFacade(
      javaClass,
      base,
      this.#bridges(row.takes),
      () => (members ??= this.#members(this.#inherit(row))),
    );
  }

  #inherit(row: ClassRow): MemberRows {
    return { ...(row.base === undefined ? {} : this.#inherit(this.#tables.classes[row.base])), ...row.members };
  }

  #members(rows: MemberRows = {}): Member[] {
    return Object.entries(rows).map(([name, short]) => {
      const {
        call,
        get,
        set,
        field,
        via,
        takes,
        gives,
        optional = false,
      } = typeof short === 'string' ? { call: short } : short;
      const adapter = via === undefined ? undefined : ADAPTERS[via];
      return {
        name,
        call,
        get,
        set,
        field,
        adapter,
        takes: this.#bridges(takes),
        gives: this.#bridges(gives),
        optional,
      };
    });
  }

  #bridges(ids: readonly string[] | undefined): readonly Bridge[] {
    return ids?.map((id) => this.#shapeOf(id)) ?? NONE;
  }

  #shapeOf(id: string): Shape {
    let shape = this.#shapes.get(id);
    if (shape === undefined) {
      const { members, additions = NONE } = this.#tables.shapes[id];
      shape = new Shape(() => ({
        members: this.#members(members),
        additions: additions.map((name) => this.#additions[name].prototype),
      }));
      this.#shapes.set(id, shape);
      shapesByName.set(id, [...(shapesByName.get(id) ?? []), shape]);
    }
    return shape;
  }
}
