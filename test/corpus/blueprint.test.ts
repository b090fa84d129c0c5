import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { noCase } from 'change-case';
import { describe, expect, it } from 'vitest';
import { blueprintAt, expectSound } from '../blueprint/support.ts';
import { workspace } from '../support/workspace.ts';

const CORPUS = fileURLToPath(new URL('../../../shared/corpus', import.meta.url));
const STRUCK = /CONSA00(?:15|18|21|24)/;

function simplecms() {
  const project = workspace();
  execFileSync(join(CORPUS, 'lay-out'), ['simplecms', project.root]);
  return project;
}

/** A name's words, without an ending that only says how it is stored. */
const wordsOf = (name: string) => noCase(name).replace(/ (?:id|path)$/, '');

describe.runIf(existsSync(CORPUS))('the blueprint of simplecms', () => {
  it("recovers the models' live EXPLICIT fields from the PRD alone", async () => {
    const project = simplecms();
    const models = 'admin/context/model';
    const explicit = readdirSync(project.path(models))
      .filter((folder) => folder !== 'MODEL.md')
      .flatMap((module) =>
        [...project.read(`${models}/${module}/model.md`).matchAll(/^\| (\w+) \|.*\| EXPLICIT \|.*/gm)]
          .filter(([row]) => !STRUCK.test(row))
          .map(([, name = '']) => ({ module, name })),
      );
    rmSync(project.path(models), { recursive: true });
    const { blueprint } = await blueprintAt(project.root, 'admin');
    expectSound(blueprint);
    const inferred = blueprint.modules.flatMap(({ slug, entities }) =>
      entities.flatMap(({ fields }) => fields.map(({ name }) => `${slug} ${wordsOf(name)}`)),
    );
    // Each inferred field answers for one model field at most.
    const missed = explicit.filter(({ module, name }) => {
      const at = inferred.indexOf(`${module} ${wordsOf(name)}`);
      return at < 0 || inferred.splice(at, 1).length === 0;
    });
    console.info(
      `Recovered ${explicit.length - missed.length} of ${explicit.length}. Missed: ${missed.map(({ name }) => name)}`,
    );
    expect(1 - missed.length / explicit.length).toBeGreaterThanOrEqual(0.8);
  });

  it('follows the models, but not where they rest on something struck', async () => {
    const { blueprint, findings } = await blueprintAt(simplecms().root, 'admin');
    expectSound(blueprint);
    expect(blueprint.roles.map(({ slug }) => slug)).toEqual(['admin', 'editor']);
    expect(findings.map(({ code }) => code)).toEqual(Array(5).fill('STALE_MODEL'));
    expect(
      blueprint.modules
        .flatMap(({ entities }) => entities.flatMap(({ fields }) => fields))
        .filter(({ origin }) => origin !== 'model'),
    ).toEqual([]);
    expect(JSON.stringify(blueprint, (key, value) => (key === 'removed' ? undefined : value))).not.toMatch(STRUCK);
    const screens = Object.fromEntries(
      blueprint.modules.flatMap((module) => module.screens.map((screen) => [screen.slug, screen])),
    );
    expect(screens['hero-section']).toMatchObject({
      layout: 'cards',
      gridColumns: 3,
      filters: ['status', 'effectiveDate', 'expirationDate'],
    });
    expect(screens['hero-section-create']).toMatchObject({ fields: expect.not.arrayContaining(['status']) });
    expect(screens['contact-section']?.kind).toBe('settings');
    expect(screens['blog-category-edit']?.kind).toBe('edit');
  });

  it("gives the landing page's visitors lists to read and one form", async () => {
    const { blueprint } = await blueprintAt(simplecms().root, 'landing');
    expectSound(blueprint);
    const screens = blueprint.modules.flatMap((module) => module.screens);
    expect(screens.filter(({ kind }) => kind === 'list')).toHaveLength(6);
    expect(screens.filter((screen) => 'entity' in screen && screen.entity === 'contact-message')).toMatchObject([
      { kind: 'create', fields: ['senderName', 'senderEmail', 'messageContent'] },
    ]);
  });
});
