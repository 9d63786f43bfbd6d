// Checks the run-time imports of the source: no cycles, no barrels, layers in order, and Node only where it is allowed.
const fs = require('node:fs');
const path = require('node:path').posix;
const ts = require('typescript');
const { root, sourceFiles } = require('./entries');

/** A folder may import from its own layer and those before it. */
const LAYERS = [
  /^Lucene\/Util\//,
  /^Lucene\/Kernels\//,
  /^Lucene\/Store\//,
  /^Lucene\/Analysis\//,
  /^Lucene\/Documents\//,
  /^Lucene\/Codecs\//,
  /^Lucene\/Index\//,
  /^Lucene\/Search\//,
  /^Lucene\/QueryParsers\//,
  /^Lucene\//,
  /^Lucene\.Compat\//,
  /^Lucene\.Tests\/Framework\//,
  /^Lucene\.Cli\//,
];
const MAY_USE_NODE = /^(Lucene\/(Store|Workers|Remote)\/|Lucene\/Util\/Platform\.ts|Lucene\.Cli\/|Lucene\.Tests\/)/;

const isBarrel = (file) => /\/index\.ts$|\/Namespaces\//.test(file);
const layerOf = (file) => LAYERS.findIndex((layer) => layer.test(file));

function isTypeOnly(statement) {
  const clause = statement.importClause ?? statement;
  const bindings = clause.namedBindings ?? clause.exportClause;
  const onlyNamesTypes =
    clause.name === undefined && bindings?.elements?.length > 0 && bindings.elements.every((name) => name.isTypeOnly);
  return clause.isTypeOnly || onlyNamesTypes;
}

function runTimeImports(file) {
  const source = ts.createSourceFile(file, fs.readFileSync(path.join(root, file), 'utf8'), ts.ScriptTarget.Latest);
  return source.statements
    .filter((statement) => statement.moduleSpecifier !== undefined && !isTypeOnly(statement))
    .map((statement) => ({ specifier: statement.moduleSpecifier.text, isExport: ts.isExportDeclaration(statement) }));
}

const files = new Set(sourceFiles());
const graph = new Map();
const problems = [];

for (const file of files) {
  graph.set(file, []);
  for (const { specifier, isExport } of runTimeImports(file)) {
    if (specifier.startsWith('node:') && !MAY_USE_NODE.test(file))
      problems.push(`${file} imports ${specifier}; use Util/Platform.ts`);
    if (!specifier.startsWith('.')) continue;
    const base = path.join(path.dirname(file), specifier);
    const target = [`${base}.ts`, path.join(base, 'index.ts')].find((candidate) => files.has(candidate));
    if (target === undefined) {
      problems.push(`${file} imports ${specifier}, which is not published source`);
      continue;
    }
    // Generated declarations import their own file to qualify names, which the compiler drops.
    if (target !== file) graph.get(file).push(target);
    // The .NET spelling and the tools are built on whole entry points.
    const usesEntries = /^Lucene\.(Compat\/Net|Cli|Tests)\//.test(file);
    if (isBarrel(target) && !isExport && !isBarrel(file) && !usesEntries)
      problems.push(`${file} imports the barrel ${target}`);
    if (layerOf(target) > layerOf(file)) problems.push(`${file} imports ${target}, which is in a later layer`);
  }
}

const finished = new Set();
function findCycles(file, trail) {
  if (trail.includes(file)) problems.push(`cycle: ${[...trail.slice(trail.indexOf(file)), file].join(' -> ')}`);
  if (trail.includes(file) || finished.has(file)) return;
  for (const target of graph.get(file)) findCycles(target, [...trail, file]);
  finished.add(file);
}
for (const file of files) findCycles(file, []);

for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
