import { classicCatalog } from '../../Lucene.Compat/Classic/Workers/classicCatalog';
import { v4Catalog } from '../../Lucene.Compat/V4/Workers/v4Catalog';
import type { Border } from '../../Lucene/Workers/Crossing/Border';
import { coreCatalog } from '../../Lucene/Workers/Crossing/coreCatalog';

export type Class = new () => Record<string, (...args: unknown[]) => unknown>;

export const CATALOGS = { core: coreCatalog, classic: classicCatalog, v4: v4Catalog };
export const APIS = ['core', 'classic', 'v4'] as const;
export const exportsOf = (api: (typeof APIS)[number]) => CATALOGS[api].modules[api] as Record<string, Class>;
export const through = <T>({ packer, unpacker }: Border, value: T) =>
  unpacker.unpack(structuredClone(packer.pack(value))) as T;
