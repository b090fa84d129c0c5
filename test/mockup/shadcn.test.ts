import { runInNewContext } from 'node:vm';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { jsxAttributes, jsxText, wrapped } from '../../src/mockup/shadcn/source.ts';
import { shadcnStack } from '../../src/mockup/shadcn/stack.ts';
import { AWKWARD, school } from './shadcn-site.ts';

const files = shadcnStack.render(school);
const fileAt = (path) => files.find((file) => file.path === path);
const anyText = fc.oneof(fc.string({ unit: 'binary' }), fc.string(), fc.constant(AWKWARD));

describe('generated source', () => {
  it('reads back as the value that was written', () => {
    const values = fc.array(fc.record({ constructor: anyText, 'two words': fc.array(anyText), length: fc.integer() }));
    const readsBack = (value) => {
      expect(JSON.stringify(runInNewContext(wrapped('', value)))).toBe(JSON.stringify(value));
    };
    fc.assert(fc.property(values, readsBack), { seed: 1, numRuns: 50 });
  });

  it('keeps any text as text in JSX', () => {
    const texts = fc.sample(anyText, { seed: 1, numRuns: 300 });
    const elements = texts.map((text) => `<p ${jsxAttributes({ title: text }, 0)}>${jsxText(text)}</p>`);
    const { code } = transformSync(`result = [${elements.join(',')}]`, { loader: 'jsx', jsxFactory: 'element' });
    const element = (_, { title }, child) => [title, child];
    expect(runInNewContext(code, { element })).toEqual(texts.map((text) => [text, text]));
  });
});

describe('the shadcn stack', () => {
  it('writes each file once, with the 17 components and exact versions', () => {
    expect(new Set(files.map(({ path }) => path)).size).toBe(files.length);
    expect(files.filter(({ path }) => path.startsWith('src/components/ui/'))).toHaveLength(17);
    const { dependencies, devDependencies } = JSON.parse(fileAt('package.json').text);
    for (const version of Object.values({ ...dependencies, ...devDependencies }))
      expect(version).toMatch(/^\d+\.\d+\.\d+$/);
  });

  it('leaves refs and memoisation to React 19 and its compiler', () => {
    const outdated = /\b(?:forwardRef|useMemo|useCallback|useContext|memo\(|React\.FC)|[:<] ?any\b|\bas any\b/;
    expect(files.filter(({ text }) => outdated.test(text)).map(({ path }) => path)).toEqual([]);
  });

  it('traces a page to its requirements, and keeps a record to a line', () => {
    expect(fileAt('src/pages/tutor/class.tsx').text).toContain('{/* US1 [v1.0.0] */}');
    expect(fileAt('src/data/class.ts').text.match(/^ {4}\{ _id: .* \},$/gm)).toHaveLength(85);
  });

  it('escapes the name in HTML and in the favicon', () => {
    expect(fileAt('index.html').text).toContain('<title>&lt;script&gt;');
    expect(fileAt('public/favicon.svg').text).toContain('>&lt;&amp;</text>');
  });

  it('finds the links in a file, and none in text that only looks like one', () => {
    const linksIn = (path) => shadcnStack.linksIn(fileAt(path)).sort();
    expect(linksIn('src/pages/tutor/button.tsx')).toEqual(
      ['class-create', 'class-detail', 'class-edit', 'home'].map((page) => `/tutor/${page}`),
    );
    expect(linksIn('src/App.tsx')).toEqual(school.roles[0].routes.map(({ page }) => `/tutor/${page}`).sort());
  });

  it('writes only a module and what links to it when the site is not whole', () => {
    const roles = school.roles.map((role) => ({ ...role, pages: role.pages.filter(({ slug }) => slug === 'class') }));
    const part = shadcnStack.render({ ...school, roles, datasets: school.datasets.slice(0, 1), isWhole: false });
    expect(part.map(({ path, module }) => [path, module])).toEqual([
      ['src/App.tsx', undefined],
      ['src/components/layout/app-footer.tsx', undefined],
      ['src/components/layout/sidebar-config.ts', undefined],
      ['src/data/class.ts', 'class'],
      ['src/pages/tutor/class.tsx', 'class'],
    ]);
    for (const file of part) expect(file).toEqual(fileAt(file.path));
  });
});
