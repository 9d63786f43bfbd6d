/** What a scenario is given. Every member behaves alike on real Lucene and on lucene-ts. */
export interface ScenarioHost {
  /** Classes by simple name, or by the end of the Java name where that is ambiguous: `lucene['index.Term']`. */
  readonly lucene: Record<string, unknown>;
  /** Records a value under a label. A function is called, and its result or its error's name and message recorded. */
  record(label: string, value: unknown): void;
  /** Records only the name of the error that `action` throws, or null: for messages that the JVM words. */
  recordErrorName(label: string, action: () => unknown): void;
  /** Prefixes the labels recorded by `body` with `name/`. An error in one section does not stop the others. */
  section(name: string, body: () => void): void;
  /** Creates a folder that is deleted when the scenario ends. */
  temporaryFolder(): string;
  /** Marks an argument as an `int`, where Java has overloads that differ only in the numeric type. */
  int(value: number): unknown;
  /** Marks an argument as a `long`. A bigint means the same. */
  long(value: number | bigint | string): unknown;
  /** Marks an argument as a `float`. */
  float(value: number): unknown;
  /** Marks an argument as a `double`. */
  double(value: number): unknown;
  /** Marks an argument as a `short`. */
  short(value: number): unknown;
  /** Marks an argument as a `byte`. */
  byte(value: number): unknown;
}

/** What a scenario file exports. */
export interface Scenario {
  /** Calls the API and records what it returns. */
  (host: ScenarioHost): void;
  /** The API that the scenario is written for: `core`, `classic` or `v4`; by default, the one that suits the recording. */
  api?: string;
  /** Labels that are known to differ, each with its reason. `*` in a label stands for any text. */
  differences?: Record<string, string>;
}
