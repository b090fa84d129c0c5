import type { Blueprint } from '../../src/blueprint/blueprint.ts';
import type { Field } from '../../src/blueprint/entity.ts';
import { sketch } from './support.ts';
import type { TRADES } from './trades.ts';

function fits(field: Field, expected: string) {
  const [, names = '', rest] = /^([^:]+)(.*)/.exec(expected.replaceAll('·', ' ')) ?? [];
  const limits = Object.entries(field.limits).map(([name, value]) => `${name}=${value}`);
  const actual = sketch(field) + (limits.length > 0 ? `{${limits}}` : '');
  return names.split('/').some((name) => name + rest === actual);
}

/** Where a blueprint departs from what was expected of it. */
export function compare({ modules }: Blueprint, expected: (typeof TRADES)[string]) {
  const entities = modules.flatMap((module) => module.entities);
  const screens = modules.flatMap((module) => module.screens);
  const faults = entities.filter(({ slug }) => !expected[slug]).map(({ slug }) => `spurious entity ${slug}`);
  for (const [slug, [written, kinds]] of Object.entries(expected)) {
    const fields = entities.find((entity) => entity.slug === slug)?.fields ?? [];
    const wanted = written.split(/\s+/);
    for (const each of wanted) if (!fields.some((field) => fits(field, each))) faults.push(`missing ${slug}.${each}`);
    for (const field of fields)
      if (!wanted.some((each) => fits(field, each))) faults.push(`unexpected ${slug}.${sketch(field)}`);
    const own = screens.flatMap((screen) => ('entity' in screen && screen.entity === slug ? screen.kind : []));
    const actual = [...new Set(own)]
      .filter((kind) => kind !== 'list' && kind !== 'detail')
      .sort()
      .join(' ');
    if (actual !== kinds) faults.push(`screens of ${slug}: ${actual}`);
  }
  return faults;
}
