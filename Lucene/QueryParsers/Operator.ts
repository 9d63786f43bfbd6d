import { JavaEnum } from '../Util/JavaEnum';

/** How clauses with no operator between them combine. Known as `QueryParser.Operator`. */
export class Operator extends JavaEnum {
  /** Any of them may match. */
  static readonly OR: Operator = new Operator('OR');
  /** All of them must match. */
  static readonly AND: Operator = new Operator('AND');
}
