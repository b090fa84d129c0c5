import { defineConfig } from 'vitest/config';
import { precompileTemplate } from './scripts/precompile-template.ts';

export default defineConfig({
  plugins: [
    { name: 'templates', transform: (source, id) => (id.endsWith('.hbs') ? precompileTemplate(source) : null) },
  ],
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    globalSetup: 'test/support/node24/setup.ts',
    projects: [
      { extends: true, test: { name: 'main', include: ['test/**/*.test.ts'], exclude: ['test/corpus/**'] } },
      { extends: true, test: { name: 'corpus', include: ['test/corpus/**/*.test.ts'] } },
    ],
  },
});
