// Writes api-report/ from the built declarations, and refuses `any`. With --check it fails if the committed reports differ.
// Usage: api-report.js [--check] [--dist <folder>] [--out <folder>]
const fs = require('node:fs');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { CompilerState, Extractor, ExtractorConfig } = require('@microsoft/api-extractor');
const { libraries, root } = require('./entries');

const { values: options } = parseArgs({
  options: { check: { type: 'boolean' }, dist: { type: 'string' }, out: { type: 'string' } },
});
const reportFolder = path.resolve(options.out ?? path.join(root, 'api-report'));
const declarationsOf = ({ module }) => path.resolve(options.dist ?? path.join(root, 'dist'), `${module}.d.ts`);
const quiet = { default: { logLevel: 'none' } };

function configOf(library) {
  return ExtractorConfig.prepare({
    packageJsonFullPath: path.join(root, 'package.json'),
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: declarationsOf(library),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { strict: true, module: 'node16', lib: ['es2022'], types: [], skipLibCheck: true },
          files: libraries.map(declarationsOf),
        },
      },
      apiReport: {
        enabled: true,
        // A type that a signature mentions is part of the promise, exported or not.
        includeForgottenExports: true,
        reportFileName: library.specifier.replaceAll('/', '-'),
        reportFolder,
        reportTempFolder: path.join(root, 'temp'),
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: 'error' } },
        extractorMessageReporting: quiet,
        tsdocMessageReporting: quiet,
      },
    },
  });
}

function linesWithAny(report) {
  const code = fs.readFileSync(report, 'utf8').split('```')[1];
  return code
    .split('\n')
    .filter((line) => /(?<![.\w])any\b(?![(:?]|<\w)/.test(line.replace(/\/\/.*|(['"]).*?\1/g, '')));
}

function complain(message) {
  console.error(message);
  process.exitCode = 1;
}

fs.mkdirSync(reportFolder, { recursive: true });
const compilerState = CompilerState.create(configOf(libraries[0]));
for (const library of libraries) {
  const config = configOf(library);
  const { succeeded } = Extractor.invoke(config, {
    compilerState,
    localBuild: !options.check,
    messageCallback: (message) => void (message.handled = message.logLevel === 'info'),
  });
  if (!succeeded) {
    complain(
      `The report of ${library.specifier} has errors or is out of date: run \`npm run api:report\` and read the diff.`,
    );
  }
  for (const line of linesWithAny(config.reportTempFilePath))
    complain(`${library.specifier} has an any: ${line.trim()}`);
}
