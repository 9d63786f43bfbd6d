// Compiles each Lucene/Kernels/assembly/<name>.ts to Lucene/Kernels/generated/<name>.ts, as base64 WebAssembly.
// Usage: build-kernels.js [--check] [name...]. With --check it only fails if a committed module is out of date.
const fs = require('node:fs');
const path = require('node:path');

const kernels = path.join(__dirname, '..', 'Lucene', 'Kernels');
const FLAGS =
  '-O3 --shrinkLevel 0 --noAssert --runtime stub --enable simd --importMemory --noExportMemory --use abort='.split(' ');

async function compile(name) {
  const asc = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await asc.main(
    [`${name}.ts`, '--baseDir', path.join(kernels, 'assembly'), '-o', 'out.wasm', ...FLAGS],
    {
      // No formatter or linter parses a decorator on a function, so the sources spell it as a comment.
      readFile(file, folder) {
        const source = path.resolve(folder, file);
        return fs.existsSync(source) ? fs.readFileSync(source, 'utf8').replaceAll('// @inline\n', '@inline\n') : null;
      },
      writeFile: (_file, contents) => void (binary = contents),
    },
  );
  if (error) throw new Error(stderr.toString());
  const base64 = Buffer.from(binary).toString('base64');
  return `// Generated from ../assembly/${name}.ts by \`npm run kernels\`.\nexport const WASM: string =\n  '${base64}';\n`;
}

async function main(args) {
  const named = args.filter((arg) => arg !== '--check');
  const all = fs
    .readdirSync(path.join(kernels, 'assembly'))
    .filter((file) => file.endsWith('.ts'))
    .map((file) => path.basename(file, '.ts'));
  for (const name of named.length > 0 ? named : all) {
    const target = path.join(kernels, 'generated', `${name}.ts`);
    const source = await compile(name);
    if (!args.includes('--check')) {
      fs.mkdirSync(path.dirname(target), { recursive: true });
      fs.writeFileSync(target, source);
    } else if (fs.readFileSync(target, 'utf8') !== source) {
      throw new Error(`${target} is out of date: run \`npm run kernels\``);
    }
  }
}

main(process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
