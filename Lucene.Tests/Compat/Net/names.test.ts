// Compares the declarations of the .NET entries with the Java-spelled ones, with the objects, and with Lucene.NET.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import * as path from 'node:path';
import ts from 'typescript';
import * as net3 from 'lucene-ts/compat/net3';
import * as net4 from 'lucene-ts/compat/net4';

const root = path.join(__dirname, '..', '..', '..');
const ENTRIES = {
  'lucene-ts/compat': 'Lucene.Compat/Classic/index.ts',
  'lucene-ts/compat/net3': 'Lucene.Compat/Net/net3.ts',
  'lucene-ts/compat/v4': 'Lucene.Compat/V4/index.ts',
  'lucene-ts/compat/net4': 'Lucene.Compat/Net/net4.ts',
};
const DIALECTS = [
  { name: 'net3', java: 'lucene-ts/compat', values: net3, example: 'Lucene.Tests/Examples/net-3.0.3.ts' },
  { name: 'net4', java: 'lucene-ts/compat/v4', values: net4, example: 'Lucene.Tests/Examples/net-4.8.ts' },
];
const typingFile = path.join(__dirname, 'fixtures', 'typing.ts');

const program = ts.createProgram([typingFile, ...DIALECTS.map(({ example }) => path.join(root, example))], {
  strict: true,
  noImplicitOverride: true,
  module: ts.ModuleKind.Node16,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
  types: [],
  paths: Object.fromEntries(Object.entries(ENTRIES).map(([name, file]) => [name, [path.join(root, file)]])),
});
const checker = program.getTypeChecker();
const { Alias, Class, Interface, Method, Function: FunctionFlag, Module, Value } = ts.SymbolFlags;

const entryOf = (name: string) => checker.getSymbolAtLocation(program.getSourceFile(path.join(root, ENTRIES[name])));
const resolved = (symbol: ts.Symbol) => (symbol.flags & Alias ? checker.getAliasedSymbol(symbol) : symbol);
const isType = (symbol: ts.Symbol) => (resolved(symbol).flags & (Class | Interface | ts.SymbolFlags.TypeAlias)) !== 0;
const isMethod = (symbol: ts.Symbol) => (symbol.flags & (Method | FunctionFlag)) !== 0;

function isPublished({ name, declarations = [] }: ts.Symbol) {
  const isVisible = (node: ts.Declaration) =>
    !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) &&
    !node.getSourceFile().isDeclarationFile &&
    !ts.getJSDocTags(node).some((tag) => /^(internal|hidden)$/.test(tag.tagName.text));
  return /^\w+$/.test(name) && !name.startsWith('__') && declarations.some(isVisible);
}

const staticsOf = (symbol: ts.Symbol) =>
  symbol.flags & Value ? checker.getTypeOfSymbol(symbol).getProperties().filter(isPublished) : [];
const instanceMembersOf = (symbol: ts.Symbol) =>
  checker.getDeclaredTypeOfSymbol(symbol).getProperties().filter(isPublished);
const membersOf = (symbol: ts.Symbol) =>
  [...instanceMembersOf(symbol), ...staticsOf(symbol)].filter((each) => !isType(each));

/** The classes and interfaces of an entry by dotted name, nested ones too. */
function typesIn(outer: ts.Symbol, prefix = ''): Map<string, ts.Symbol> {
  const exported = outer.flags & Module ? checker.getExportsOfModule(outer) : [];
  return new Map(
    exported
      .filter((each) => !(each.flags & ts.SymbolFlags.Prototype) && !resolved(each).declarations?.some(ts.isSourceFile))
      .filter((each) => resolved(each).flags & (ts.SymbolFlags.Type | Module) && isPublished(resolved(each)))
      .flatMap((each) => [[prefix + each.name, resolved(each)], ...typesIn(resolved(each), `${prefix}${each.name}.`)]),
  );
}

/** What is left of a name once the rules of either spelling are undone. */
const stemOf = (name: string) =>
  name
    .replace(/^(m?_|I(?=[A-Z][a-z])|([gG]et|[iI]s)(?=[A-Z]))/, '')
    .toLowerCase()
    .replace(/int32|int64|int16|single|comparer/g, (word) => STEMS[word]);
const STEMS = { int32: 'int', int64: 'long', int16: 'short', single: 'float', comparer: 'comparator' };
const pathStemOf = (name: string) => name.split('.').map(stemOf).join('.');

function publishedNames(dialect: string) {
  const text = fs.readFileSync(path.join(__dirname, 'fixtures', 'published-names.txt'), 'utf8');
  const sections = text.split(/^\[/m).filter((section) => section.startsWith(`${dialect}]`));
  return sections.flatMap((section) => [...section.matchAll(/^([\w.]+):(.*)$/gm)]);
}

const isOnPrototype = ({ declarations }: ts.Symbol) => !declarations.some(ts.isPropertyDeclaration);

function descriptorOf(object: object | null, name: string): PropertyDescriptor | undefined {
  if (object === null) return undefined;
  return Object.getOwnPropertyDescriptor(object, name) ?? descriptorOf(Object.getPrototypeOf(object), name);
}

test('the generated files are current, and no member is without a name', () => {
  const run = spawnSync(process.execPath, ['scripts/net-spelling/generate.js', '--check'], { cwd: root });
  expect(run.stderr.toString()).toBe('');
  expect(run.status).toBe(0);
});

test('the examples and the typing rules compile under strict mode, with no casts', () => {
  for (const file of program.getRootFileNames().map((name) => program.getSourceFile(name))) {
    const errors = program.getSemanticDiagnostics(file);
    expect(errors.map((error) => ts.flattenDiagnosticMessageText(error.messageText, '\n'))).toEqual([]);
    const isCast = (node: ts.Node) =>
      ts.isAssertionExpression(node) || ts.isNonNullExpression(node) || node.kind === ts.SyntaxKind.AnyKeyword;
    const hasCast = (node: ts.Node) => isCast(node) || node.forEachChild(hasCast);
    expect(hasCast(file)).toBeFalsy();
  }
});

describe.each(DIALECTS)('$name', ({ name: dialect, java, values }) => {
  const netTypes = typesIn(entryOf(`lucene-ts/compat/${dialect}`));
  const table = jest.requireActual(path.join(root, 'scripts', 'net-spelling', `${dialect}.js`));

  test('every public class and member of the Java spelling has a C# name', () => {
    const missing: string[] = [];
    let count = 0;
    for (const [typeName, javaType] of typesIn(entryOf(java))) {
      const renamed = table.classes[typeName]?.split(' ')[0] ?? table.nestedClasses?.[typeName];
      const [outer, ...inner] = typeName.split('.');
      const stem = pathStemOf([table.classes[outer]?.split(' ')[0] ?? outer, ...inner].join('.'));
      const matches = [...netTypes].filter(([each]) => each.split('.').at(-1) === renamed || pathStemOf(each) === stem);
      if (matches.length === 0) missing.push(typeName);
      const names = matches.flatMap(([, netType]) => membersOf(netType).map((member) => member.name));
      const stems = new Set(names.map(stemOf));
      for (const { name } of membersOf(javaType)) {
        count++;
        if (stems.has(stemOf(name))) continue;
        const rows = Object.keys(table.members).filter((key) => key.split('.').at(-1) === name);
        const listed = rows.flatMap((key) => table.members[key].match(/\w+/g));
        if (!listed.some((each) => names.includes(each))) missing.push(`${typeName}.${name}`);
      }
    }
    expect(missing).toEqual([]);
    expect(count).toBeGreaterThan(3000);
  });

  test('every declared member exists, as a method or a property as declared', () => {
    const wrong: string[] = [];
    let count = 0;
    for (const [typeName, type] of netTypes) {
      const value = typeName.split('.').reduce((outer, name) => outer?.[name], values);
      // Lucene's abstract bases that only have a type.
      if (value === undefined) continue;
      const sides = [
        [value, staticsOf(type)],
        [value.prototype, type.flags & Class ? instanceMembersOf(type).filter(isOnPrototype) : []],
      ];
      for (const [holder, members] of sides) {
        for (const member of members) {
          count++;
          const descriptor = descriptorOf(holder, member.name);
          const fits = isMethod(member)
            ? typeof descriptor?.value === 'function'
            : descriptor?.get || descriptor?.value !== undefined;
          if (!fits) wrong.push(`${typeName}.${member.name}`);
        }
      }
    }
    expect(wrong).toEqual([]);
    expect(count).toBeGreaterThan(3000);
  });

  test("the names are those of Lucene.NET's published API", () => {
    const rows = publishedNames(dialect);
    const missing = rows.flatMap(([, typeName, members]) => {
      if (!netTypes.has(typeName)) return [typeName];
      const ours = membersOf(netTypes.get(typeName)).map((member) => member.name + (isMethod(member) ? '()' : ''));
      return (members.match(/\S+/g) ?? []).filter((each) => !ours.includes(each)).map((each) => `${typeName}.${each}`);
    });
    expect(missing).toEqual([]);
    expect(rows.length).toBeGreaterThan(50);
  });
});
