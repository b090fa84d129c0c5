import { dirname, resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { precompileFolder, precompileTemplate } from './scripts/precompile-template.ts';

export default defineConfig({
  plugins: [
    {
      name: 'templates',
      enforce: 'pre',
      resolveId: (id, importer = '') => (id.endsWith('?folder') ? `\0${resolve(dirname(importer), id)}` : null),
      load: (id) => (id.endsWith('?folder') ? precompileFolder(id.slice(1, -'?folder'.length)) : null),
      transform: (source, id) => (id.endsWith('.hbs') ? precompileTemplate(source) : null),
    },
  ],
  test: {
    // Most tests wait on git, a server or a browser, so every core gets a worker.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    globalSetup: 'test/support/node24/setup.ts',
    projects: [
      {
        extends: true,
        test: {
          name: 'main',
          include: ['test/**/*.test.ts'],
          exclude: ['test/corpus/**', 'test/system/**', '**/node_modules/**'],
        },
      },
      { extends: true, test: { name: 'corpus', include: ['test/corpus/**/*.test.ts'] } },
      {
        extends: true,
        test: {
          name: 'system',
          include: ['test/system/**/*.test.ts'],
          exclude: ['**/node_modules/**'],
          testTimeout: 900_000,
          hookTimeout: 900_000,
        },
      },
    ],
  },
});
