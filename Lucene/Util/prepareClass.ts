/** The key of an optional static method that completes a subclass before its first object is made. */
export const PREPARE_CLASS = Symbol('prepareClass');

/** For code that inspects a user's class, or makes its objects without its constructor. */
export function prepareClass(type: object): void {
  (type as { [PREPARE_CLASS]?(): void })[PREPARE_CLASS]?.();
}
