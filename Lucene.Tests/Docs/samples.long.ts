// The shell samples that record on real Lucene. They need a JDK, Maven and a build.
import * as fs from 'node:fs';
import * as path from 'node:path';
import { luceneJars } from '../Oracle/jars';
import { blocks, Project, root, run, runSession } from './manual';

const withJava = blocks.filter((block) => block.needs === 'java');

beforeAll(() => run(root, process.execPath, 'scripts/build.js'));

test.each([...new Set(withJava.map((block) => block.page))])('the commands of %s run', async (page) => {
  const project = new Project();
  try {
    const cwd = project.folderFor(page, 'session');
    fs.mkdirSync(path.join(cwd, 'lib'));
    for (const jar of luceneJars('core')) fs.copyFileSync(jar, path.join(cwd, 'lib', path.basename(jar)));
    await runSession(
      project,
      cwd,
      withJava.filter((block) => block.page === page),
    );
  } finally {
    project.remove();
  }
});
