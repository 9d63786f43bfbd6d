import ts from 'typescript';

/** The names that an entry point publishes, by its types: interfaces and abstract members count, `@internal` ones not. */
export class OurApi {
  readonly #checker: ts.TypeChecker;
  readonly #entry: ts.Symbol;

  constructor(entryFile: string) {
    const program = ts.createProgram([entryFile], {
      module: ts.ModuleKind.Node16,
      target: ts.ScriptTarget.ES2022,
      lib: ['lib.es2023.d.ts'],
      types: [],
    });
    this.#checker = program.getTypeChecker();
    this.#entry = this.#checker.getSymbolAtLocation(program.getSourceFile(entryFile)!)!;
  }

  /** The static and instance members of a class such as `Field.Store`, inherited ones too; null if we lack it. */
  membersOf(className: string): Set<string> | null {
    let symbol: ts.Symbol | undefined = this.#entry;
    for (const part of className.split('.')) {
      symbol = this.#members(symbol).find((member) => member.name === part);
      if (!symbol) return null;
      if (symbol.flags & ts.SymbolFlags.Alias) symbol = this.#checker.getAliasedSymbol(symbol);
    }
    // Java's Iterable is ours by Symbol.iterator.
    return new Set(this.#members(symbol).map(({ name }) => (name.startsWith('__@iterator') ? 'iterator' : name)));
  }

  #members(symbol: ts.Symbol): ts.Symbol[] {
    const checker = this.#checker;
    const value = checker.getTypeOfSymbol(symbol);
    const instances = value.getConstructSignatures().map((signature) => signature.getReturnType());
    const prototype = value.getProperty('prototype');
    if (prototype) instances.push(checker.getTypeOfSymbol(prototype));
    const types = [value, checker.getDeclaredTypeOfSymbol(symbol), ...instances];
    const exported = symbol.flags & ts.SymbolFlags.Module ? checker.getExportsOfModule(symbol) : [];
    return [...exported, ...types.flatMap((type) => type.getProperties())].filter(isPublished);
  }
}

function isPublished({ declarations = [] }: ts.Symbol): boolean {
  const isVisible = (declaration: ts.Declaration): boolean =>
    !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !ts.getJSDocTags(declaration).some((tag) => tag.tagName.text === 'internal');
  return declarations.length === 0 || declarations.some(isVisible);
}
