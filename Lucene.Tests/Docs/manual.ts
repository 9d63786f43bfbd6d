// The README and the guides as a list of samples, and a project outside the checkout in which they can run.
import { execFile } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import * as path from 'node:path';

export const root = path.join(__dirname, '..', '..');
export const manifest = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
export const textOf = (page: string) => fs.readFileSync(path.join(root, page), 'utf8');

export const pages = [
  'README.md',
  ...fs
    .readdirSync(path.join(root, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll(path.sep, '/')}`),
];

const BLOCK =
  /(?:<!-- needs: (?<needs>[\w-]+) -->\s*)?(?:[Ss]ave (?:\w+ )?as `(?<file>[^`]+)`:\s*)?^```(?<language>\w+)\n(?<code>[^]*?)^```\n(?:\s*Output:\s*```text\n(?<output>[^]*?)^```)?/gm;

/** `file` is set for a block that the reader is told to save, and `needs` for one that takes more than Node. */
export const blocks = pages.flatMap((page) =>
  [...textOf(page).matchAll(BLOCK)].map(({ groups }, i) => {
    const { needs, file, language, code, output } = groups!;
    return { page, name: `${path.basename(page, '.md')}-${i + 1}`, needs, file, language, code, output };
  }),
);
export type Block = (typeof blocks)[number];

export class Project {
  readonly folder = fs.mkdtempSync(path.join(tmpdir(), 'lucene-ts-samples-'));

  constructor() {
    const modules = path.join(this.folder, 'node_modules');
    fs.mkdirSync(path.join(modules, '.bin'), { recursive: true });
    fs.writeFileSync(path.join(this.folder, 'package.json'), '{}');
    fs.symlinkSync(root, path.join(modules, 'lucene-ts'), 'junction');
    for (const name of ['@types', '@opensearch-project']) {
      fs.symlinkSync(path.join(root, 'node_modules', name), path.join(modules, name), 'junction');
    }
  }

  /** A new folder with the files that `page` tells its reader to save. */
  folderFor(page: string, name: string) {
    const folder = path.join(this.folder, name);
    fs.mkdirSync(folder);
    if (page === 'docs/old-indexes.md') {
      const fixture = path.join(root, 'Lucene.Tests', 'Compat', 'Formats', 'fixtures', 'lucene-3.0.3');
      fs.cpSync(fixture, path.join(folder, 'old-index'), { recursive: true });
    }
    for (const { file, code } of blocks.filter((block) => block.page === page && block.file !== undefined)) {
      fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
      fs.writeFileSync(path.join(folder, file), code);
    }
    return folder;
  }

  /** Runs shell commands, with `lucene-ts` as an installation would provide it. */
  shell(cwd: string, commands: string) {
    const main = JSON.stringify(path.join(root, manifest.bin['lucene-ts']));
    const prelude = `lucene-ts() { ${JSON.stringify(process.execPath)} ${main} "$@"; }; npx() { "$@"; }\n`;
    return run(cwd, 'bash', '-e', '-o', 'pipefail', '-c', prelude + commands);
  }

  remove() {
    fs.rmSync(this.folder, { recursive: true, force: true });
  }
}

export function run(cwd: string, program: string, ...args: string[]) {
  return new Promise<{ stdout: string; stderr: string }>((resolve, reject) => {
    execFile(program, args, { cwd }, (error, stdout, stderr) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve({ stdout, stderr }),
    );
  });
}

/** Runs the shell samples of a page in order, in one folder. */
export async function runSession(project: Project, cwd: string, session: Block[]) {
  for (const { code, output } of session) {
    const { stdout } = await project.shell(cwd, code);
    if (output !== undefined) expect(stdout).toBe(output);
  }
}
