import { chmod, readFile, rm, writeFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { licencesOf } from './licences.ts';
import { precompileFolder, precompileTemplate } from './precompile-template.ts';

const templates: Plugin = {
  name: 'templates',
  setup(bundler) {
    bundler.onLoad({ filter: /\.hbs$/ }, async ({ path }) => ({
      contents: precompileTemplate(await readFile(path, 'utf8')),
    }));
    bundler.onResolve({ filter: /\?folder$/ }, ({ path, resolveDir }) => ({
      path: relative('.', join(resolveDir, path.replace('?folder', ''))),
      namespace: 'folder',
    }));
    bundler.onLoad({ filter: /./, namespace: 'folder' }, ({ path }) => ({ contents: precompileFolder(path) }));
  },
};

const [, , outdir = 'dist'] = process.argv;
await rm(join(outdir, 'chunks'), { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: {
    cli: 'src/cli/main.ts',
    action: 'src/action/main.ts',
    app: 'src/app/main.ts',
    'app-worker': 'src/app/worker.ts',
  },
  // Only the app imports these, and it runs where they are installed.
  external: ['probot', '@probot/get-private-key', 'pino', 'bullmq', 'ioredis'],
  outdir,
  bundle: true,
  // Each command loads only its own chunks, and the entries share them.
  splitting: true,
  chunkNames: 'chunks/[name]-[hash]',
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
  mainFields: ['module', 'main'],
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  legalComments: 'none',
  metafile: true,
  plugins: [templates],
  // Bundled CommonJS packages require Node's own modules.
  banner: {
    js: "import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);",
  },
});
await chmod(join(outdir, 'cli.js'), 0o755);
await writeFile(join(outdir, 'licences.txt'), await licencesOf(Object.keys(metafile.inputs)));
