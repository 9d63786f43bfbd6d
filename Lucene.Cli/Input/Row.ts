export const FORMATS = ['text', 'json', 'jsonl', 'csv', 'tsv'] as const;

export type Format = (typeof FORMATS)[number];

/** A file to index. */
export interface Source {
  /** As the user named it. */
  path: string;
  /** The real, absolute path, by which a later run finds the file's documents. */
  key: string;
  format: Format;
  isTable: boolean;
  bytes: number;
  /** These two are known once the file has been read. */
  encoding?: string;
  delimiter?: string;
}

export interface Cell {
  name: string;
  text: string;
  /** The file itself says that this is not a number. */
  isString: boolean;
}

/** The values of one document. */
export interface Row {
  line: number;
  cells: Cell[];
}

export interface ReadOptions {
  encoding?: string;
  delimiter?: string;
  headerLine?: number;
  columns?: string[];
  records?: string;
  warn(message: string): void;
  /** Told of each piece of the file that has been read. */
  advance?(bytes: number): void;
}

/** Text without what depends on the system that saved it. */
export function cleanText(text: string): string {
  return text.trim().normalize('NFC');
}

export function fieldName(header: string): string {
  return cleanText(header.replace(/[\u200b\ufeff]/g, ''))
    .replace(/\s+/g, ' ')
    .toLowerCase();
}
