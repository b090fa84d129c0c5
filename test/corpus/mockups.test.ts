import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { workspace } from '../support/workspace.ts';
import { crawl, generateMockup, install, launchBrowser, npmRun, serve } from '../system/support/mockup.ts';

const CASES = [
  ['admin', 'with its models'],
  ['admin', 'without models'],
  ['landing', "with admin's models"],
];

function textOf(folder: string) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  const screens = entries.filter((entry) => entry.isFile() && !/^(?:MOCKUP\.html|\.reqwright\.json)$/.test(entry.name));
  return screens.map((entry) => readFileSync(join(entry.parentPath, entry.name), 'utf8')).join('\n');
}

describe.each(['tailwind', 'shadcn'])('the %s mockup of simplecms', (stack) => {
  it.each(CASES)(
    '%s, %s, shows every live story and survives a crawl',
    { timeout: 900_000 },
    async (application, models) => {
      const project = workspace();
      execFileSync('../shared/corpus/lay-out', ['simplecms', project.root]);
      if (models === 'without models') rmSync(project.path('admin/context/model'), { recursive: true });
      await project.run('sync');
      const { folder, remove } = await generateMockup(project.root, application, stack);
      onTestFinished(remove);

      const [prd, screens] = [project.read(`${application}/context/PRD.md`), textOf(folder)];
      expect(prd.match(/(?<=^- \[)US\w+/gm).filter((id) => !screens.includes(id))).toEqual([]);
      expect(prd.match(/(?<=^- ~~\[)\w+/gm)?.filter((id) => screens.includes(id)) ?? []).toEqual([]);

      await install(folder);
      if (stack === 'shadcn') await npmRun(folder, 'build');
      const { url, stop } = await serve(folder, stack === 'shadcn' ? 'preview' : 'start');
      onTestFinished(stop);
      const browser = await launchBrowser();
      onTestFinished(() => browser.close());
      const { routes, problems } = await crawl(browser, url);

      expect(problems).toEqual([]);
      expect(routes.length).toBeGreaterThan(10);
    },
  );
});
