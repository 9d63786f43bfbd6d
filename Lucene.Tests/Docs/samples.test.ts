// Each `ts` block of the README and the guides is a whole program. It is compiled against the built package and run.
import { execFile } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import * as path from 'node:path';
import { promisify } from 'node:util';

const run = promisify(execFile);
const root = path.join(__dirname, '..', '..');
const pages = [
  'README.md',
  ...fs
    .readdirSync(path.join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page: string) => fs.readFileSync(path.join(root, page), 'utf8');

const samples = pages.flatMap((page) =>
  [...textOf(page).matchAll(/^```ts\n([^]*?)^```\n(?:\s*Output:\s*```text\n([^]*?)^```)?/gm)].map(
    ([, code, output], i) => ({
      name: `${path.basename(page, '.md')}-${i + 1}`,
      code,
      output,
    }),
  ),
);

let project: string;

beforeAll(() => {
  project = fs.mkdtempSync(path.join(tmpdir(), 'lucene-ts-samples-'));
  fs.mkdirSync(path.join(project, 'node_modules'));
  fs.symlinkSync(root, path.join(project, 'node_modules', 'lucene-ts'), 'junction');
  for (const name of ['@types', '@opensearch-project']) {
    fs.symlinkSync(path.join(root, 'node_modules', name), path.join(project, 'node_modules', name), 'junction');
  }
  for (const { name, code } of samples) fs.writeFileSync(path.join(project, `${name}.mts`), code);
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'node16',
    lib: ['es2023', 'esnext.disposable'],
    types: ['node'],
  };
  fs.writeFileSync(path.join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
});

afterAll(() => fs.rmSync(project, { recursive: true, force: true }));

test('the samples compile under strict mode', async () => {
  expect(samples.length).toBeGreaterThan(0);
  const { stdout } = await run(process.execPath, [require.resolve('typescript/bin/tsc')], { cwd: project }).catch(
    (failure) => failure,
  );
  expect(stdout).toBe('');
});

test.each(samples)('$name runs', async ({ name, output }) => {
  const cwd = fs.mkdtempSync(path.join(project, 'run-'));
  const { stdout, stderr } = await run(process.execPath, [path.join(project, `${name}.mjs`)], { cwd });
  expect(stderr).toBe('');
  if (output !== undefined) expect(stdout).toBe(output);
});

test.each(pages)('%s has no broken link', (page) => {
  const prose = textOf(page)
    .replace(/^```[^]*?^```/gm, '')
    .replace(/`[^`\n]*`/g, '');
  const anchorOf = (heading: string) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, file, anchor]) => {
    const target = file === '' ? page : path.join(path.dirname(page), file);
    if (!fs.existsSync(path.join(root, target))) return true;
    return (
      anchor !== undefined &&
      ![...textOf(target).matchAll(/^#+ (.*)$/gm)].some(([, heading]) => anchorOf(heading) === anchor)
    );
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
