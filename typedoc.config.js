const { libraries } = require('./scripts/entries');

/** A class that several entry points export is described under the first, so the spellings made from others go last. */
const rank = ({ specifier }) =>
  ['/compat', '/v4', '/uninverting', '/net', '/testing', '/opensearch'].findLastIndex((part) =>
    specifier.includes(part),
  );

/** @type {import('typedoc').TypeDocOptions} */
module.exports = {
  // The published declarations, so that the reference shows just what a user's compiler sees.
  entryPoints: libraries.toSorted((a, b) => rank(a) - rank(b)).map((entry) => `dist/${entry.module}.d.ts`),
  tsconfig: 'scripts/reference/tsconfig.json',
  plugin: ['typedoc-plugin-missing-exports', './scripts/reference/plugin.mjs'],
  // Types that signatures mention, but that cannot be imported by name.
  internalModule: 'Supporting types',
  projectDocuments: ['docs/**/*.md'],
  out: 'site',
  customCss: 'scripts/reference/style.css',
  excludePrivate: true,
  excludeExternals: true,
  disableSources: true,
  // `npm run test:package` checks the declarations.
  skipErrorChecking: true,
  treatWarningsAsErrors: true,
  validation: { notDocumented: true, notExported: true, invalidLink: true, rewrittenLink: true },
  requiredToBeDocumented:
    'Module Namespace Enum EnumMember Variable Function Class Interface Constructor Property Method Accessor TypeAlias'.split(
      ' ',
    ),
  highlightLanguages: ['typescript', 'javascript', 'json', 'bash', 'java', 'csharp'],
  ignoredHighlightLanguages: ['csv', 'xml'],
  visibilityFilters: { protected: true, inherited: true },
  navigation: { includeCategories: true, includeFolders: false },
  categoryOrder: ['API', 'Guides', 'Example applications'],
  includeHierarchySummary: false,
};
