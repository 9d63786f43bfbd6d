import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Writable } from 'node:stream';
import { run } from '../../Lucene.Cli/run';

/** Runs the command in this process. */
export async function cli(...args: string[]) {
  const text = { out: '', err: '' };
  const sink = (key: 'out' | 'err') =>
    new Writable({
      write(chunk, _encoding, done) {
        text[key] += chunk;
        done();
      },
    });
  const code = await run(args, { stdout: sink('out'), stderr: sink('err') });
  return { code, ...text };
}

export async function json(...args: string[]) {
  const { code, out, err } = await cli(...args, '--json');
  if (code !== 0) throw new Error(`exit code ${code}: ${err}`);
  return JSON.parse(out);
}

/** The stored fields of all documents. */
export async function exported(index: string) {
  const lines = (await cli('export', index)).out.split('\n').filter(Boolean);
  return lines.map((line) => JSON.parse(line).fields);
}

/** A fresh folder for each test of the calling file. */
export function useWorkspace() {
  let root = '';
  beforeEach(() => void (root = mkdtempSync(join(tmpdir(), 'lucene-ts-cli-'))));
  afterEach(() => rmSync(root, { recursive: true, force: true }));
  const path = (name: string) => join(root, name);
  const file = (name: string, content: string | Uint8Array) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
    return path(name);
  };
  return { path, file };
}
