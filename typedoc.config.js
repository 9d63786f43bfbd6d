const { libraries } = require('./scripts/entries');

/** @type {import('typedoc').TypeDocOptions} */
module.exports = {
  entryPoints: libraries.map((entry) => `${entry.module}.ts`),
  out: 'site',
  excludeInternal: true,
  excludePrivate: true,
  excludeExternals: true,
  disableSources: true,
};
