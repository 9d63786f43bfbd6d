/** @type {import('jest').Config} */
module.exports = {
  testEnvironment: 'node',
  roots: ['<rootDir>/Lucene.Tests'],
  testMatch: ['**/*.test.ts'],
  transform: { '\\.ts$': ['ts-jest', { diagnostics: false }] },
  moduleFileExtensions: ['ts', 'js', 'json', 'node'],
  moduleNameMapper: {
    '^lucene-ts$': '<rootDir>/Lucene/index.ts',
    '^lucene-ts/compat$': '<rootDir>/Lucene.Compat/Classic/index.ts',
    '^lucene-ts/compat/v4$': '<rootDir>/Lucene.Compat/V4/index.ts',
    '^lucene-ts/compat/uninverting$': '<rootDir>/Lucene.Compat/Uninverting/index.ts',
    '^lucene-ts/compat/(net3|net4)$': '<rootDir>/Lucene.Compat/Net/$1.ts',
    '^lucene-ts/testing$': '<rootDir>/Lucene.Tests/Framework/index.ts',
    '^lucene-ts/opensearch$': '<rootDir>/Lucene/Remote/index.ts',
  },
  // Reading a global in jest's sandbox goes through an interceptor, which slows hot loops a hundredfold.
  sandboxInjectedGlobals: ['Math', 'Number', 'Object', 'Array', 'String', 'BigInt', 'Uint8Array', 'Int32Array'],
  maxWorkers: '100%',
  testTimeout: 120_000,
  workerIdleMemoryLimit: '1500MB',
};
