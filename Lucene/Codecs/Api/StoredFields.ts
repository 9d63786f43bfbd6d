import type { Document } from '../../Documents/Document';
import { DocumentStoredFieldVisitor } from '../../Documents/DocumentStoredFieldVisitor';
import type { StoredFieldVisitor } from '../../Documents/StoredFieldVisitor';

/** Loads the stored values of documents. A subclass implements `visitDocument`. */
export abstract class StoredFields {
  /** The stored fields of a document, deleted or not: all, or those named. */
  document(docID: number, fieldsToLoad?: Iterable<string> | null): Document;
  /** Shows the stored fields of a document to `visitor`. */
  document(docID: number, visitor: StoredFieldVisitor): void;
  document(docID: number, choice?: Iterable<string> | StoredFieldVisitor | null): Document | void {
    if (choice != null && 'needsField' in choice) return this.visitDocument(docID, choice);
    const visitor = choice == null ? new DocumentStoredFieldVisitor() : new DocumentStoredFieldVisitor(new Set(choice));
    this.visitDocument(docID, visitor);
    return visitor.getDocument();
  }

  /** Shows the stored fields of a document to `visitor`. Every form of `document` comes here. */
  abstract visitDocument(docID: number, visitor: StoredFieldVisitor): void;
}
