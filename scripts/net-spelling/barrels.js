// Writes the export lists of a .NET entry: one for the entry, and one for each of its namespaces.

/** The specifiers under which a top-level place is exported. */
function specifiersOf({ entity, name }) {
  const specifier = (local, exported) => (local === exported ? local : `${local} as ${exported}`);
  const typeName = entity.typeNameAt(name);
  const keepsJavaName = entity.api.table.keepsInterfaceNames && !entity.isValue && entity.nested.length === 0;
  const hasOwnName = entity.isValue || entity.nested.length > 0 || typeName === name;
  const isTaken = entity.api.nested.some((place) => place.name === name && place.entity !== entity);
  return [
    ...(hasOwnName
      ? [
          `${entity.isValue ? '' : 'type '}${specifier(typeName === name && !entity.isValue ? entity.typeName : entity.name, name)}`,
        ]
      : []),
    ...(typeName === name ? [] : [`type ${specifier(entity.typeName, typeName)}`]),
    ...(typeName !== name && keepsJavaName && !isTaken ? [`type ${specifier(entity.typeName, name)}`] : []),
  ];
}

/** The source of each barrel, by file name without extension. */
function barrels(api, speller, module = api.module, trail = []) {
  const exports = api.exportsOf(module);
  const namespaces = exports.filter((each) => each.isModule);
  const symbols = new Set(exports.map((each) => each.symbol));
  const outermost = (javaName) => api.nested.find((place) => place.javaName === javaName.split('.')[0])?.entity;
  // A class that C# moves out of its outer class stays in that class's namespace.
  const belongs = (place) =>
    trail.length === 0 || symbols.has(place.entity.symbol) || symbols.has(outermost(place.javaName)?.symbol);
  const places = api.nested.filter((place) => belongs(place) && !namespaces.some(({ name }) => name === place.name));
  const values = speller
    .valueSide(api)
    .own.filter(({ call, field }) => exports.some(({ name }) => name === (call ?? field).name));
  const specifiers = [...new Set([...places.flatMap(specifiersOf), ...values.map(({ name }) => name)])];
  if (trail.length === 0) specifiers.push('type IEnumerator');
  const fileOf = (names) => (names.length === 0 ? 'index' : `namespace.${names.join('.')}`);
  const text = [
    `export {\n${specifiers.map((each) => `  ${each},\n`).join('')}} from './api';`,
    ...Object.entries(api.table.handWritten ?? {})
      .filter(([, namespace]) => trail.length === 0 || trail.join('.') === namespace)
      .map(([file]) => `export * from '../../${file}';`),
    ...namespaces.map(({ name }) => `export * as ${name} from './${fileOf([...trail, name])}';`),
  ];
  return Object.assign(
    { [fileOf(trail)]: text.join('\n') },
    ...namespaces.map(({ name, symbol }) => barrels(api, speller, symbol, [...trail, name])),
  );
}

module.exports = { barrels };
