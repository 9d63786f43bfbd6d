import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { IllegalArgumentException } from '../../Util/Exceptions';
import type { Catalog } from './Catalog';
import { Names } from './Names';
import type { Packed } from './Packed';
import { Packer } from './Packer';
import { Unpacker } from './Unpacker';

/** How a call ended, packed: with a value or with an error. */
export type Outcome = readonly [succeeded: boolean, value: Packed];

/** One thread's side of the boundary. Both sides make theirs from the same catalog and the same module of the user. */
export class Border {
  readonly packer: Packer;
  readonly unpacker: Unpacker;

  constructor(catalog: Catalog, module: object = {}) {
    const names = new Names({ ...catalog.modules, module });
    this.packer = new Packer(names);
    this.unpacker = new Unpacker(names);
  }

  static async open(catalog: Catalog, path: string | undefined): Promise<Border> {
    return new Border(catalog, path === undefined ? {} : await loadModule(path));
  }

  attempt(call: () => unknown): Outcome {
    try {
      return [true, this.packer.pack(call())];
    } catch (error) {
      try {
        return [false, this.packer.pack(error)];
      } catch {
        return [false, this.packer.pack(new Error(String(error)))];
      }
    }
  }

  settle([succeeded, packed]: Outcome, promise: { resolve(value: unknown): void; reject(error: unknown): void }): void {
    try {
      promise[succeeded ? 'resolve' : 'reject'](this.unpacker.unpack(packed));
    } catch (error) {
      promise.reject(error);
    }
  }
}

/** The absolute path of a module, given as a path or a file URL. */
export function modulePath(module: string | { readonly href: string } | undefined): string | undefined {
  if (module === undefined) return undefined;
  if (typeof module !== 'string' && typeof module?.href !== 'string')
    throw new IllegalArgumentException(`module must be the path or the URL of a file, got ${String(module)}`);
  const text = typeof module === 'string' ? module : module.href;
  return text.startsWith('file:') ? fileURLToPath(text) : resolve(text);
}

export function loadCatalog(script: string): Catalog {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return Object.values(require(script) as Record<string, Catalog>).find((each) => each?.script === script) as Catalog;
}

async function loadModule(path: string): Promise<object> {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    const exports = require(path) as object;
    return typeof exports === 'function' ? { default: exports } : exports;
  } catch (error) {
    if (!String((error as { code?: string } | null)?.code).startsWith('ERR_REQUIRE_')) throw error;
    // The build would turn a plain import() into require().
    const load = new Function('url', 'return import(url)') as (url: string) => Promise<object>;
    return load(pathToFileURL(path).href);
  }
}
