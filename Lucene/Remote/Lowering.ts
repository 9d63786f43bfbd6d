// The seam by which the old APIs reach the cluster: each says how its classes become the core's.
import { SortField } from '../Search/Sorting/SortField';
import type { Class } from '../Util/Objects';
import { UntranslatableException } from './errors';

export const MAX_DEPTH = 100;

/** Methods that decide what matches, or in which order. In either case, because of the .NET spelling. */
const BEHAVIOUR =
  /^(createWeight|weight|rewrite|getSimilarity|get(Terms)?Enum|getSpans|acceptPosition|getDocIdSet|bits|bitSpans|getFieldCache|getComparator)$/i;

/** A rule for each stock class. A subclass has its parent's rule only if it behaves as its parent. */
export class Rules<Rule> {
  private readonly byPrototype = new Map<object, Rule>();

  set(type: { prototype: object }, rule: Rule): void {
    this.byPrototype.set(type.prototype, rule);
  }

  find(value: object): Rule | null {
    const below: object[] = [];
    for (let level: object | null = value; level !== null; level = Object.getPrototypeOf(level) as object | null) {
      const rule = this.byPrototype.get(level);
      if (rule === undefined) {
        below.push(level);
        continue;
      }
      const [overridden] = below.flatMap(behaviourOf);
      if (overridden === undefined) return rule;
      throw new UntranslatableException(nameOf(value), `it overrides ${overridden}, and that code cannot run there`);
    }
    return null;
  }
}

/** An instance may have a mere field named `weight` or `bits`. */
function behaviourOf(level: object): string[] {
  return Object.getOwnPropertyNames(level).filter(
    (name) => BEHAVIOUR.test(name) && typeof Object.getOwnPropertyDescriptor(level, name)?.value === 'function',
  );
}

export function nameOf(value: object): string {
  for (let type = value.constructor; type != null; type = Object.getPrototypeOf(type) as Class<object>) {
    if (type.name) return type === value.constructor ? type.name : `an anonymous subclass of ${type.name}`;
  }
  return 'an object';
}

export function noTranslation(value: object): UntranslatableException {
  return new UntranslatableException(nameOf(value), 'it has no equal in the query DSL; build it from stock classes');
}

export function tooDeep(): UntranslatableException {
  return new UntranslatableException('the query', `it is nested more than ${MAX_DEPTH} levels deep`);
}

const lowerings = new Rules<(value: never) => unknown>();
const loaders: (() => void)[] = [];
let depth = 0;

/** An old API calls this when it loads, and so pays for its lowerings only if a cluster is used. */
export function defineLoweringsLater(load: () => void): void {
  loaders.push(load);
}

/** Declares the core query, sort, term, analyzer or list of fields that stands for objects of an old class. */
export function defineLowering<T extends object>(type: { prototype: T }, lowering: (value: T) => unknown): void {
  lowerings.set(type, lowering);
}

/** Gives back unchanged whatever has no lowering, such as the core's own objects. */
export function lower(value: unknown): unknown {
  while (loaders.length > 0) loaders.pop()!();
  const lowering = typeof value === 'object' && value !== null ? lowerings.find(value) : null;
  if (lowering === null) return value;
  if (depth >= MAX_DEPTH) throw tooDeep();
  depth++;
  try {
    return lowering(value as never);
  } finally {
    depth--;
  }
}

/** Sorts by whatever type the field has in the cluster. */
export class AnyTypeSortField extends SortField {
  constructor(field: string, reverse: boolean) {
    super(field, SortField.Type.STRING, reverse);
  }
}
