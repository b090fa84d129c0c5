import { describe, expect, it } from 'vitest';
import { loadTheme } from '../../src/design/load-theme.ts';
import { loadFirstApplication } from '../mockup/support.ts';
import { claudeMd, PRD, prdOf } from '../support/library.ts';
import { type Files, workspace } from '../support/workspace.ts';

const CONTEXT = 'front_desk/context';
const FOLDER = { [`${CONTEXT}/design/design-system.md`]: '- Primary: #222222' };

async function load(designSystem: string, files: Files = {}, standards = '') {
  const modules = prdOf().slice(prdOf().indexOf('# System Module'));
  const prd = `# Standards\n\n## UI/UX\n${standards}\n\n# Design System\n${designSystem}\n\n${modules}`;
  const { root } = workspace({ 'CLAUDE.md': claudeMd(), [PRD]: prd, ...files });
  const { project, application } = await loadFirstApplication(root);
  return loadTheme(project, application);
}

describe('loadTheme', () => {
  it('prefers the linked file, and fills its gaps from the PRD', async () => {
    const files = { ...FOLDER, [`${CONTEXT}/our style.md`]: '- Primary: #111111' };
    const loaded = await load('- [Style](our%20style.md#colours)', files, '- Primary: #333333\n- Accent: #444444');
    expect(loaded).toMatchObject({
      theme: { light: { primary: '#111111', accent: '#444444' } },
      source: `${CONTEXT}/our style.md, ${PRD}`,
      findings: [],
    });
  });

  it.each([
    ['gone.md', 'does not exist'],
    ['../../../outside.md', 'leads outside the repository'],
    ['SECRET.md', 'leads to a file of secrets'],
  ])('falls back to the design folder when the link is %s', async (link, problem) => {
    const files = { ...FOLDER, [`${CONTEXT}/SECRET.md`]: '- Primary: #999999' };
    const { theme, findings } = await load(`- [Style](${link})`, files);
    expect(theme.light.primary).toBe('#222222');
    expect(findings).toMatchObject([{ code: 'DESIGN_NOT_READ', file: PRD, line: 7 }]);
    expect(findings[0]?.message).toContain(problem);
  });

  it('reads tokens written in the section itself', async () => {
    expect((await load('```css\n--primary: #123456;\n```')).theme.light.primary).toBe('#123456');
  });

  it('has defaults', async () => {
    expect(await load('- See [Figma](https://example.com/a.md).')).toMatchObject({ source: 'defaults', findings: [] });
  });
});
