import compareVersions from 'semver/functions/compare.js';
import { moduleKey, nameOf, TIER_TITLES, undecorated } from '../documents/headings.ts';
import { ID_PATTERN, idsIn } from '../documents/ids.ts';
import { hasModuleBody, isVersionLine, type ModuleBlock } from '../documents/module-layout.ts';
import type { Note, Prd, Requirement } from '../documents/prd.ts';
import type { Item } from '../markdown/blocks.ts';
import { isStruck, normaliseStrikes, plainText, withoutStruckParts } from '../markdown/inline.ts';
import { withSubItems } from '../markdown/outline.ts';
import { groupBy } from '../text/collections.ts';
import { parseVersion } from '../text/version.ts';
import type { Blueprint, Module } from './blueprint.ts';
import { fingerprint, Namer, RESERVED_SLUGS, slugOf } from './names.ts';
import type { Detail, Intent, Removal } from './requirement.ts';
import { COMMON_SCREENS } from './screen.ts';
import { requireGenerable } from './size-limits.ts';

export interface LiveModule
  extends Pick<Module, 'name' | 'slug' | 'tier' | 'description' | 'requirements' | 'removed'> {
  /** The struck sub-bullets of live requirements, by the requirement's key. */
  struckDetails: Map<string, string[]>;
}

/** A PRD as it stands at one version. */
export interface LivePrd extends Pick<Blueprint, 'version' | 'excluded'> {
  modules: LiveModule[];
  /** Of every ID in the PRD. */
  standing: Map<string, 'live' | 'removed' | 'later'>;
  /** Plain text that cites no removed or later requirement. */
  clean(markdown: string): string;
}

const FIRST_VERSION = 'v1.0.0';
const CITATION = new RegExp(`\\[?\\b(${ID_PATTERN})\\b\\]?`, 'g');
const NOTE_OPENING = new RegExp(`^.*?${ID_PATTERN}\\]?[\\s:,.\\p{Pd}]*`, 'u');
const REPLACEMENT = new RegExp(`\\b(?:(?:replaced|superseded) (?:by|with)|in favou?r of|see) \\[?(${ID_PATTERN})`, 'i');
const REMOVAL_MARK = /\b(?:cancel+ed|removed|superseded|deprecated|dropped|replaced)\b[^.\]]{0,30}?(v\d+\.\d+\.\d+)/i;
const LEADING_MARK = /^\[(?:cancel+ed|removed|superseded|deprecated|obsolete)[^\]]*\]\s*/i;

export function isLater(version: string | undefined, target: string): boolean {
  return version !== undefined && version !== target && compareVersions(version, target) > 0;
}

/** The live modules with their requirements at `wanted`, or else at the PRD's highest version. */
export function liveModules(prd: Prd, wanted?: string): LivePrd {
  const versions = [...prd.versionLines, ...prd.requirements, ...prd.notes].flatMap((each) => each.version ?? []);
  const version = parseVersion(wanted ?? '') ?? [...new Set(versions)].sort(compareVersions).at(-1) ?? FIRST_VERSION;
  const notes = prd.notes
    .filter((note) => !note.deprecated && !isLater(note.version, version))
    .sort((a, b) => compareVersions(a.version ?? '0.0.0', b.version ?? '0.0.0'));
  const notesById = groupBy(notes, ({ target }) => target.text);
  const notesOn = ({ id }: Requirement): Note[] => (id && notesById.get(id.text)) ?? [];
  const standingOf = (requirement: Requirement): 'live' | 'removed' | 'later' => {
    if (isLater(requirement.version, version)) return 'later';
    const isWithdrawn = notesOn(requirement).some(({ kind }) => kind === 'withdrawal');
    return requirement.struck || requirement.deprecated || isWithdrawn ? 'removed' : 'live';
  };

  const all = [...prd.requirements, ...prd.numbered].sort((a, b) => a.item.line - b.item.line);
  const standing: LivePrd['standing'] = new Map();
  for (const { kind, target } of prd.notes) if (kind === 'withdrawal') standing.set(target.text, 'removed');
  for (const each of all)
    if (each.id && standing.get(each.id.text) !== 'live') standing.set(each.id.text, standingOf(each));
  const clean = (markdown: string): string =>
    wholePlainText(withoutStruckParts(markdown)).replace(CITATION, (citation, id: string) => {
      const state = standing.get(id) ?? 'live';
      return state === 'live' ? citation : `a ${state} requirement`;
    });

  const modules = emptyModules(prd, all, clean);
  requireGenerable(prd, modules.size);
  const excluded = { stories: { struck: 0, later: 0 }, others: { struck: 0, later: 0 } };
  const keys = new Namer();
  for (const requirement of all) {
    const module = modules.get(moduleKey(requirement.module));
    const state = standingOf(requirement);
    if (state === 'live') {
      const intent = intentOf(requirement, notesOn(requirement), keys, clean);
      module?.requirements.push(intent);
      module?.struckDetails.set(intent.key, struckPartsOf(requirement.item));
      continue;
    }
    excluded[requirement.category.key === 'story' ? 'stories' : 'others'][state === 'later' ? 'later' : 'struck']++;
    if (state === 'removed') module?.removed.push(removalOf(requirement, notesOn(requirement)));
  }
  const written = new Set(all.map(({ id }) => id?.text));
  for (const [id, notesOnId] of notesById) {
    const note = notesOnId.find(({ kind }) => kind === 'withdrawal');
    if (note && !written.has(id)) modules.get(moduleKey(note.module))?.removed.push(removalByNote(note));
  }
  return { version, modules: [...modules.values()], excluded, standing, clean };
}

function emptyModules(
  prd: Prd,
  requirements: readonly Requirement[],
  clean: LivePrd['clean'],
): Map<string, LiveModule> {
  const modules = new Map<string, LiveModule>();
  const slugs = new Namer([...RESERVED_SLUGS, ...COMMON_SCREENS]);
  const inUse = new Set(requirements.filter(({ deprecated }) => !deprecated).map(({ module }) => module));
  const add = (heading: string, tier: string, description?: string): void => {
    if (modules.has(moduleKey(heading))) return;
    const name = undecorated(heading);
    const plain = slugOf(name.replace(/^command\s*:/i, ''), 'module');
    const slug = slugs.claim(plain, `${plain}-module`);
    const empty = { requirements: [], removed: [], struckDetails: new Map() };
    modules.set(moduleKey(heading), { name, slug, tier, ...(description && { description }), ...empty });
  };
  for (const { kind, section, modules: blocks } of prd.parts) {
    if (kind === 'preamble' || kind === 'deprecated') continue;
    const title = nameOf(section.heading);
    const tier = kind === 'other' ? title : TIER_TITLES[kind];
    // Requirements may stand directly below a tier's heading.
    if (inUse.has(title) && !blocks.some(({ name }) => name === title)) add(title, tier);
    for (const block of blocks) {
      if (!block.deprecated && (kind !== 'other' || hasModuleBody(block)))
        add(block.name, tier, clean(openingOf(block)));
    }
  }
  return modules;
}

function openingOf({ blocks }: ModuleBlock): string {
  const end = blocks.findIndex((block) => block.kind === 'heading' || block.kind === 'rule' || isVersionLine(block));
  const opening = blocks.slice(0, end < 0 ? undefined : end);
  const prose = opening.filter(({ kind }) => kind === 'text');
  const texts = (prose.length > 0 ? prose : opening.slice(0, 1)).map((block) => ('text' in block ? block.text : ''));
  return texts.filter((text) => !/^\s*(?:\||\[todo)/i.test(text)).join(' ');
}

function intentOf(requirement: Requirement, notes: readonly Note[], keys: Namer, clean: LivePrd['clean']): Intent {
  const { id, category, version, item } = requirement;
  const detailsOf = ({ children }: Item): Detail[] =>
    children
      .filter(({ text }) => !isStruck(text))
      .map((child) => ({ text: clean(child.text), details: detailsOf(child) }));
  const text = clean(requirement.text);
  return {
    key: keys.claim(id?.text ?? `${category.key}-${fingerprint(`${requirement.module} ${text}`)}`),
    ...(id && { id: id.text }),
    category: category.key,
    version,
    text,
    details: detailsOf(item),
    updates: notes.map((note) => ({
      version: note.version,
      text: clean(note.item.text).replace(NOTE_OPENING, ''),
      details: detailsOf(note.item),
    })),
  };
}

function struckPartsOf(item: Item): string[] {
  return withSubItems(item).flatMap(({ text }) =>
    normaliseStrikes(text)
      .split('~~')
      .filter((_, index) => index % 2 === 1)
      .map(plainText),
  );
}

function removalOf({ id, category, version, text }: Requirement, notes: readonly Note[]): Removal {
  const plain = wholePlainText(normaliseStrikes(text));
  const end = plain.lastIndexOf('~~');
  const remark = end < 0 ? '' : plain.slice(end + 2).trim();
  const note = notes.find(({ kind }) => kind === 'withdrawal') ?? notes.at(-1);
  const reason = (note && wordsOfNote(note)) || (/\p{L}/u.test(remark) ? remark : undefined);
  const replacedBy = REPLACEMENT.exec(`${reason} ${remark}`)?.[1];
  return {
    id: id?.text,
    category: category.key,
    version,
    text: (end < 0 ? plain : plain.slice(0, end)).replaceAll('~~', '').replace(LEADING_MARK, '').trim(),
    removedIn: parseVersion(REMOVAL_MARK.exec(plain)?.[1] ?? '') ?? note?.version,
    replacedBy: idsIn(replacedBy ?? '')[0]?.id.text,
    reason,
  };
}

/** Of a requirement that only its withdrawal is left of. */
function removalByNote(note: Note): Removal {
  const text = wordsOfNote(note);
  const { target, version } = note;
  return {
    id: target.text,
    category: target.category.key,
    text,
    removedIn: version,
    replacedBy: REPLACEMENT.exec(text)?.[1],
  };
}

function wordsOfNote({ item }: Note): string {
  const texts = withSubItems(item).map(({ text }) => wholePlainText(text).replaceAll('~~', ''));
  return texts.join(' ').replace(NOTE_OPENING, '').trim();
}

/** `plainText` reads only so far, so a long text goes through it in pieces. */
function wholePlainText(markdown: string): string {
  return (markdown.match(/[\s\S]{1,1900}(?=\s|$)|[\s\S]{1,1900}/g) ?? []).map(plainText).join(' ');
}
