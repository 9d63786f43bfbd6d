#!/usr/bin/env node
import { run } from './run';

// A reader such as `head` may close the pipe once it has seen enough.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') console.error(`lucene-ts: cannot write the output: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? 0 : 3);
});

void run(process.argv.slice(2), process).then((code) => (process.exitCode = code));
