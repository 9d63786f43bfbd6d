import { varargs } from '../../../Lucene/Util/Arrays';
import { JavaEnum } from '../../../Lucene/Util/JavaEnum';

/** What to do with a stored field. Modern replacement: `StoredFieldVisitor.Status`. */
export class FieldSelectorResult extends JavaEnum {
  /** Load it now. */
  static readonly LOAD: FieldSelectorResult = new FieldSelectorResult('LOAD');
  /** Load it when it is first asked for, and keep it. The reader must still be open then. */
  static readonly LAZY_LOAD: FieldSelectorResult = new FieldSelectorResult('LAZY_LOAD');
  /** Leave it out. */
  static readonly NO_LOAD: FieldSelectorResult = new FieldSelectorResult('NO_LOAD');
  /** Load it, and leave out all later fields. */
  static readonly LOAD_AND_BREAK: FieldSelectorResult = new FieldSelectorResult('LOAD_AND_BREAK');
  /** Give its size in place of its value, as four bytes, most significant first. Text counts twice its UTF-8 length. */
  static readonly SIZE: FieldSelectorResult = new FieldSelectorResult('SIZE');
  /** Give its size, and leave out all later fields. */
  static readonly SIZE_AND_BREAK: FieldSelectorResult = new FieldSelectorResult('SIZE_AND_BREAK');
  /** Load it each time it is asked for. */
  static readonly LATENT: FieldSelectorResult = new FieldSelectorResult('LATENT');
  /** The same as `LOAD`; Lucene 2 used it for merging. */
  static readonly LOAD_FOR_MERGE: FieldSelectorResult = FieldSelectorResult.LOAD;
}

/** Chooses the stored fields that a retrieved document gets. Modern replacement: `StoredFieldVisitor`. */
export interface FieldSelector {
  /** What to do with the next field. */
  accept(fieldName: string): FieldSelectorResult;
}

/** Loads only the first field. Modern replacement: a `StoredFieldVisitor` that answers `STOP`. */
export class LoadFirstFieldSelector implements FieldSelector {
  accept(_fieldName: string): FieldSelectorResult {
    return FieldSelectorResult.LOAD_AND_BREAK;
  }
}

/** Looks each field up in a map, and leaves out the others. Modern replacement: `StoredFields.document(doc, fields)`. */
export class MapFieldSelector implements FieldSelector {
  readonly #selections: ReadonlyMap<string, FieldSelectorResult>;

  /** Treats each field as `selections` says. */
  constructor(selections: ReadonlyMap<string, FieldSelectorResult>);
  /** Loads the named fields. */
  constructor(...fields: (string | readonly string[])[]);
  constructor(...args: (ReadonlyMap<string, FieldSelectorResult> | string | readonly string[])[]) {
    const [first] = args;
    this.#selections =
      typeof first === 'object' && 'get' in first
        ? first
        : new Map(varargs(args as string[]).map((field) => [field, FieldSelectorResult.LOAD]));
  }

  accept(fieldName: string): FieldSelectorResult {
    return this.#selections.get(fieldName) ?? FieldSelectorResult.NO_LOAD;
  }
}

/** Loads some fields now, some lazily and the others never. Modern replacement: `StoredFields.document(doc, fields)`. */
export class SetBasedFieldSelector implements FieldSelector {
  readonly #eager: ReadonlySet<string>;
  readonly #lazy: ReadonlySet<string>;

  /** A field in both sets is lazy. */
  constructor(fieldsToLoad: ReadonlySet<string>, lazyFieldsToLoad: ReadonlySet<string>) {
    this.#eager = fieldsToLoad;
    this.#lazy = lazyFieldsToLoad;
  }

  accept(fieldName: string): FieldSelectorResult {
    if (this.#lazy.has(fieldName)) return FieldSelectorResult.LAZY_LOAD;
    return this.#eager.has(fieldName) ? FieldSelectorResult.LOAD : FieldSelectorResult.NO_LOAD;
  }
}
