/** The root of all errors that lucene-ts throws. `name` is the name of the class, as in Java. */
export class Exception extends Error {
  /** Creates an error from a message, a cause, or both. */
  constructor(message?: string | Error | null, cause?: unknown) {
    const wrapped = typeof message === 'object' && message !== null;
    const reason = wrapped ? message : cause;
    super(wrapped ? String(message) : (message ?? undefined), reason == null ? undefined : { cause: reason });
    this.name = new.target.name;
  }

  /** The text of the error, or null if it has none. */
  getMessage(): string | null {
    return this.message === '' ? null : this.message;
  }

  /** The error that led to this one, or null. */
  getCause(): unknown {
    return this.cause ?? null;
  }
}

/** A mistake in the calling program, as opposed to a failure of its surroundings. */
export class RuntimeException extends Exception {}
/** An argument has a value that the call cannot accept. */
export class IllegalArgumentException extends RuntimeException {}
/** A text does not spell a number of the wanted type. */
export class NumberFormatException extends IllegalArgumentException {}
/** The object cannot take this call in its present state. */
export class IllegalStateException extends RuntimeException {}
/** The object was used after `close()`. */
export class AlreadyClosedException extends IllegalStateException {}
/** This kind of object does not offer the operation. */
export class UnsupportedOperationException extends RuntimeException {}
/** A required value is null or undefined. */
export class NullPointerException extends RuntimeException {}
/** An object is not of the class that the call needs. */
export class ClassCastException extends RuntimeException {}
/** A position lies outside a sequence. */
export class IndexOutOfBoundsException extends RuntimeException {}
/** A position lies outside an array. */
export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {}
/** An iterator has no more elements. */
export class NoSuchElementException extends RuntimeException {}
/** Reading or writing failed. */
export class IOException extends Exception {}
/** A read went past the end of the data. */
export class EOFException extends IOException {}
/** A file that should exist does not. */
export class FileNotFoundException extends IOException {}
/** A directory has no file of the given name. */
export class NoSuchFileException extends FileNotFoundException {}
/** A file that was to be created exists already. */
export class FileAlreadyExistsException extends IOException {}

/** An index file does not hold what was written to it. */
export class CorruptIndexException extends IOException {
  readonly #problem: string;
  readonly #resource: string | null;

  /** `resource` names the damaged file. */
  constructor(message: string, resource?: { toString(): string } | null, cause?: unknown) {
    super(resource == null ? message : `${message} (resource=${resource.toString()})`, cause);
    this.#problem = message;
    this.#resource = resource == null ? null : resource.toString();
  }

  /** The message without the name of the file. */
  getOriginalMessage(): string {
    return this.#problem;
  }

  /** The name of the damaged file, if known. */
  getResourceDescription(): string | null {
    return this.#resource;
  }
}

/** The index was written by a later release of lucene-ts. */
export class IndexFormatTooNewException extends IOException {}
/** The index is in one of Lucene's own formats, which the core does not read. */
export class IndexFormatTooOldException extends IOException {}

/** Returns `value`, or throws a `NullPointerException` with `message` if there is none. */
export function requireNonNull<T>(value: T | null | undefined, message: string): T {
  if (value == null) throw new NullPointerException(message);
  return value;
}
