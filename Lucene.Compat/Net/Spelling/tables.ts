// The form of the tables that `npm run net-spelling` generates.

/** What one C# name stands for. A bare string names a Java method. */
export type MemberRow =
  | string
  | {
      /** The Java method behind a method. */
      readonly call?: string;
      /** The Java methods behind a property. */
      readonly get?: string;
      readonly set?: string;
      /** The Java field behind a property. */
      readonly field?: string;
      /** The adapter, where the C# signature differs from Java's. */
      readonly via?: string;
      /** The shapes that arguments and the result may have. */
      readonly takes?: readonly string[];
      readonly gives?: readonly string[];
      /** Whether an object may lack the member. */
      readonly optional?: boolean;
    };

/** Members by C# name. Of several names for one Java member, the first is the usual one. */
export type MemberRows = Readonly<Record<string, MemberRow>>;

/** An interface, or a class that the Java-spelled entry does not export. */
export interface ShapeRow {
  readonly members?: MemberRows;
  /** Classes of hand-written members to copy in. */
  readonly additions?: readonly string[];
}

/** A class, or an object of static members. */
export interface ClassRow extends ShapeRow {
  /** The dotted path in the Java-spelled entry. A class without one is reached as a base. */
  readonly java?: string;
  readonly base?: string;
  /** The shapes that the constructor's arguments may have. */
  readonly takes?: readonly string[];
  readonly statics?: MemberRows;
  /** The rows of nested classes, by C# name. */
  readonly nested?: Readonly<Record<string, string>>;
  /** Members that only subclasses get, because the other .NET entry has the name on this class. */
  readonly yields?: readonly string[];
}

/** By Java name, a function that calls that method of `this`, or reads that field. */
export interface Forwarders {
  readonly calls: Record<
    string,
    (this: Record<string, (...args: unknown[]) => unknown>, ...args: unknown[]) => unknown
  >;
  readonly reads: Record<string, (this: Record<string, unknown>) => unknown>;
}
