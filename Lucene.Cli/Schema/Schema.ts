import { type FieldInfo, IndexOptions } from '../../Lucene/index';
import { NUMBER_TYPE } from '../../Lucene.Compat/Common/NumberAttributes';
import type { AnalyzerName } from './analyzers';

export const FIELD_KINDS = ['text', 'keyword', 'double', 'long', 'float', 'int', 'date'] as const;

export type FieldKind = (typeof FIELD_KINDS)[number];

/** Bookkeeping fields. Their capitals keep them apart from columns, whose names are in lower case. */
export const FILE_FIELD = '@File';
export const ID_FIELD = '@Id';

const USER_DATA_KEY = 'lucene-ts.schema';

/** What an index does not know about itself: its analyzer, and how to read its points. Kept in the commit's user data. */
export class Schema {
  analyzer: AnalyzerName | undefined;
  readonly kinds: Map<string, FieldKind>;

  constructor(readonly userData: Map<string, string> = new Map()) {
    const saved = JSON.parse(userData.get(USER_DATA_KEY) ?? '{}') as {
      analyzer?: AnalyzerName;
      fields?: [string, FieldKind][];
    };
    this.analyzer = saved.analyzer;
    this.kinds = new Map(saved.fields);
  }

  /** Undefined for a field that has no terms or has points, in an index that a program wrote. */
  kindOf(field: FieldInfo): FieldKind | undefined {
    const options = field.getIndexOptions();
    const byFlags = options === IndexOptions.DOCS && field.omitsNorms() ? 'keyword' : 'text';
    const known = this.kinds.get(field.name) ?? FIELD_KINDS.find((kind) => kind === field.getAttribute(NUMBER_TYPE));
    return known ?? (options === IndexOptions.NONE || field.getPointDimensionCount() === 1 ? undefined : byFlags);
  }

  toUserData(): Map<string, string> {
    return new Map(this.userData).set(
      USER_DATA_KEY,
      JSON.stringify({ analyzer: this.analyzer, fields: [...this.kinds] }),
    );
  }

  /** The user data that is not ours. */
  otherUserData(): [string, string][] {
    return [...this.userData].filter(([key]) => key !== USER_DATA_KEY);
  }
}
