// Each `ts` block of the README and the guides is a whole program. It is compiled against the built package and run, and
// so are the shell samples.
import * as fs from 'node:fs';
import * as path from 'node:path';
import { blocks, manifest, pages, Project, root, run, runSession, textOf } from './manual';

const project = new Project();
afterAll(() => project.remove());

const programs = blocks.filter(({ language, file }) => language === 'ts' && file === undefined);
const commands = blocks.filter(({ language }) => language === 'sh');
/** These build or test the project itself, or need what `npm test` does not have. */
const cannotRunHere = ({ needs, code }) => needs !== undefined || /^(npm|git) /m.test(code);

describe('programs', () => {
  let compilerErrors;

  beforeAll(async () => {
    for (const { page, name, code } of programs)
      fs.writeFileSync(path.join(project.folderFor(page, name), 'main.mts'), code);
    const compilerOptions = { strict: true, target: 'es2022', module: 'node16', types: ['node'], skipLibCheck: true };
    fs.writeFileSync(
      path.join(project.folder, 'tsconfig.json'),
      JSON.stringify({ compilerOptions, include: ['*/main.mts'] }),
    );
    compilerErrors = await run(project.folder, process.execPath, require.resolve('typescript/bin/tsc')).then(
      ({ stdout }) => stdout,
      ({ message }) => message,
    );
  }, 300_000);

  test('all compile under strict mode', () => {
    expect(programs.length).toBeGreaterThan(0);
    expect(compilerErrors).toBe('');
  });

  test.concurrent.each(programs.filter(({ needs }) => needs === undefined))('$name runs', async ({ name, output }) => {
    const { stdout, stderr } = await run(path.join(project.folder, name), process.execPath, 'main.mjs');
    expect(stderr).toBe('');
    if (output !== undefined) expect(stdout).toBe(output);
  });
});

describe('shell samples', () => {
  const runnable = commands.filter((block) => !cannotRunHere(block));

  test.concurrent.each([...new Set(runnable.map(({ page }) => page))])('those of %s run', (page) => {
    const session = runnable.filter((block) => block.page === page);
    return runSession(project, project.folderFor(page, `shell-${session[0].name}`), session);
  });

  test.concurrent.each(commands.filter(cannotRunHere))(
    '$name names real scripts, commands and options',
    async ({ code }) => {
      for (const [, script] of code.matchAll(/npm run (?:-s )?([\w:-]+)/g))
        expect(Object.keys(manifest.scripts)).toContain(script);
      for (const [line, command] of code.matchAll(/lucene-ts ((?:conformance )?[a-z]+).*/g)) {
        const { stdout: help } = await project.shell(project.folder, `lucene-ts ${command} --help`);
        expect(help).toContain(`Usage: lucene-ts ${command}`);
        for (const [option] of line.matchAll(/--[\w-]+/g)) expect(help).toContain(option);
      }
    },
  );
});

test('no JavaScript sample is left out: it is either TypeScript, or a file that another sample uses', () => {
  expect(blocks.filter(({ language, file }) => /^(js|javascript|typescript|bash)$/.test(language) && !file)).toEqual(
    [],
  );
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
