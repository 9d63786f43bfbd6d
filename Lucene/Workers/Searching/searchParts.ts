// A helper thread's side of `fanOut`.
import { Border, loadCatalog } from '../Crossing/Border';
import type { Packed } from '../Crossing/Packed';
import { OpenViews } from './OpenViews';
import type { ViewTicket } from './View';

export interface PartsInput {
  readonly catalog: string;
  readonly settings: unknown;
  readonly live: readonly number[];
  readonly request: readonly Packed[];
  readonly parts: readonly { readonly index: string; readonly view: ViewTicket; readonly details: unknown }[];
}

let border: Border | undefined;
const indexes = new Map<string, OpenViews>();

export function searchParts({ catalog: script, settings, live, request, parts }: PartsInput): Packed[] {
  const catalog = loadCatalog(script);
  const { packer, unpacker } = (border ??= new Border(catalog));
  catalog.adoptSettings(settings as never);
  const values = request.map((packed) => unpacker.unpack(packed));
  const results = parts.map(({ index, view, details }) => {
    const views = indexes.get(index) ?? new OpenViews(catalog, catalog.defaultSimilarity());
    indexes.set(index, views);
    return packer.pack(catalog.searchPart?.(views.enter(view) as never, values as never, details as never));
  });
  for (const [index, views] of indexes) if (!views.keepOnly(live)) indexes.delete(index);
  return results;
}
