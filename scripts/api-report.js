// Writes api-report/ from the built declarations. With --check it fails if the committed reports differ.
const fs = require('node:fs');
const path = require('node:path');
const { Extractor, ExtractorConfig } = require('@microsoft/api-extractor');
const { libraries, root } = require('./entries');

const isCheck = process.argv.includes('--check');
const quiet = { default: { logLevel: 'none' } };
fs.mkdirSync(path.join(root, 'api-report'), { recursive: true });

for (const { specifier, module } of libraries) {
  const entry = path.join(root, 'dist', `${module}.d.ts`);
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: path.join(root, 'package.json'),
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { strict: true, module: 'node16', lib: ['es2023'], types: ['node'] },
          files: [entry],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: specifier.replaceAll('/', '-'),
        reportFolder: path.join(root, 'api-report'),
        reportTempFolder: path.join(root, 'temp'),
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: 'error' } },
        extractorMessageReporting: quiet,
        tsdocMessageReporting: quiet,
      },
    },
  });
  const result = Extractor.invoke(config, {
    localBuild: !isCheck,
    messageCallback: (message) => void (message.handled = message.logLevel === 'info'),
  });
  if (!result.succeeded) {
    console.error(
      `The report of ${specifier} has errors or is out of date: run \`npm run api:report\` and read the diff.`,
    );
    process.exitCode = 1;
  }
}
