import compare from 'semver/functions/compare.js';
import type { Blueprint, Role } from '../../blueprint/blueprint.ts';
import type { Detail, Intent } from '../../blueprint/requirement.ts';
import { escapeMarkdown } from '../../markdown/escape.ts';

import { constant } from './names.ts';
import type { Access, ModulePlan, Quote } from './plan.ts';
import { templates } from './templates.ts';

/** Records what serves each requirement, what is left to the implementer and what was assumed. */
export class Ledger {
  private readonly intents: Map<string, Intent>;
  private readonly roles: Role[];
  private readonly served = new Map<string, { markdown: string; home?: ModulePlan }[]>();

  constructor({ modules, roles }: Blueprint) {
    this.intents = new Map(modules.flatMap(({ requirements }) => requirements.map((each) => [each.key, each])));
    this.roles = roles;
  }

  accessFor(slugs: readonly string[]): Access {
    const known = this.roles.filter(({ slug }) => slugs.includes(slug));
    return { roles: authoritiesOf(known), isPublic: known.some(({ isPublic }) => isPublic) };
  }

  quotes(keys: readonly string[]): Quote[] {
    return this.find(keys).map((intent) => ({ id: intent.id ?? 'No ID yet', text: wholeText(intent) }));
  }

  ids(keys: readonly string[]): string[] {
    return this.find(keys).flatMap(({ id }) => id ?? []);
  }

  versions(keys: readonly string[]): string[] {
    const all = this.find(keys).flatMap((intent) => [intent, ...intent.updates]);
    return [...new Set(all.flatMap(({ version }) => version ?? []))].sort(compare);
  }

  serve(keys: readonly string[], markdown: string, home?: ModulePlan): void {
    for (const key of keys) this.served.set(key, [...(this.served.get(key) ?? []), { markdown, home }]);
  }

  isServed(key: string): boolean {
    return this.served.has(key);
  }

  servedBy(key: string, reader: ModulePlan): string[] {
    const lines = (this.served.get(key) ?? []).map(({ markdown, home }) =>
      home && home !== reader ? `${markdown} in ${linkTo(home)}` : markdown,
    );
    return [...new Set(lines)];
  }

  /** `task` names a `note`. */
  leave(home: ModulePlan, where: string, task: string, keys: readonly string[], data: object = {}): void {
    home.work.push({ where, task: note(task, data), quotes: this.quotes(keys) });
    this.serve(keys, `**To implement:** \`${where}\``, home);
  }

  assume(home: ModulePlan, assumption: string, data: object): void {
    home.assumptions.push(note(assumption, data));
  }

  private find(keys: readonly string[]): Intent[] {
    return [...new Set(keys)].flatMap((key) => this.intents.get(key) ?? []);
  }
}

export function authoritiesOf(roles: readonly Role[]): string[] {
  return roles.filter(({ isPublic }) => !isPublic).map(({ slug }) => constant(slug));
}

export function linkTo({ module }: ModulePlan): string {
  return `[${escapeMarkdown(module.name)}](../${module.slug}/SPEC.md)`;
}

export function wholeText({ text, details, updates }: Intent): string {
  const changes = updates.map((update) => `Updated${update.version ? ` in ${update.version}` : ''}: ${flat(update)}`);
  return [flat({ text, details }), ...changes].join(' ');
}

/** One of the sentences in `notes.md.hbs`. */
export function note(name: string, data: object = {}): string {
  return templates.render('notes.md', { ...data, is: { [name]: true } }).trim();
}

function flat({ text, details }: Detail): string {
  return details.length > 0 ? `${text} (${details.map(flat).join('; ')})`.trim() : text;
}
