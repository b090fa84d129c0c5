import { defineConfig } from 'tsup';

// pkg 5 loads only CommonJS, so its input is one bundle with every ESM dependency inside.
export default defineConfig({
  entry: ['src/cli.ts'],
  outDir: 'build',
  format: ['cjs'],
  target: 'node22',
  noExternal: [/^(?!better-sqlite3$|typescript$)/],
  external: ['typescript'],
  shims: true,
  clean: true,
});
