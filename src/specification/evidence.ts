import type { Detail, Intent } from '../blueprint/requirement.ts';
import { resolveDependencies } from '../dependencies/resolve.ts';
import type { Component } from '../documents/components.ts';
import { titleKey } from '../documents/headings.ts';
import type { Block } from '../markdown/blocks.ts';
import { isStruck, plainText, withoutStruckParts } from '../markdown/inline.ts';
import { blocksOf, textOf } from '../markdown/outline.ts';
import type { ApplicationWithPrd, Project } from '../project/project.ts';

/** A live line that can decide something. */
export interface Evidence {
  /** Plain text. */
  text: string;
  /** A requirement's ID, or the file and section of any other line. */
  source: string;
}

/** All that is said about an application, by where it is said. */
export interface Dossier {
  /** Its entry in CLAUDE.md. */
  entry: Evidence[];
  /** Each dependency, with its name and what CLAUDE.md says it is. */
  dependencies: { name: string; kind?: Component['kind']; lines: Evidence[] }[];
  architecture: Evidence[];
  processFlow: Evidence[];
  standards: Evidence[];
  /** With their sub-bullets and updates. */
  requirements: (Evidence & { category: Intent['category']; module: string })[];
}

const CLAUSE_END = /[.;!?](?:\s|$)|,? (?:but|however|whereas|instead|so that|so I)\b|, (?:and|only)\b/i;
const DENIAL_BEFORE =
  /\b(?:no(?! (?:more|less|fewer|later|earlier|longer than|matter))|not(?! (?:only|exceed|more|less))|never|without|neither|nor|nothing|cannot|avoids?|instead of|rather than|\w+n['’]t)\b/i;
const DENIAL_AFTER =
  /^(?:\S*(?: \S+){0,3}?)(?: (?:is|are|will be|was|were) (?:not|never|no longer) (?:needed|required|supported|used|planned|allowed|offered)| (?:is |are )?out of scope|\s?[:=]\s?(?:no|none|not \w+)\b)/i;
const DENIAL_REACH = 8;
/** What `sync` puts in a section that it adds. */
const PLACEHOLDER = /^None yet\./;

export function dossierOf(
  { claude }: Project,
  { component, prd }: ApplicationWithPrd,
  modules: readonly { name: string; requirements: Intent[] }[],
): Dossier {
  const linesOf = ({ name, body }: Component): Evidence[] => evidenceIn(body, `CLAUDE.md, ${name}`);
  const dependencies = (component && resolveDependencies(claude?.components ?? []).get(component)) ?? [];
  const section = (title: RegExp): Evidence[] =>
    prd.document.sections
      .filter(({ heading }) => title.test(titleKey(heading)))
      .flatMap((found) => evidenceIn(blocksOf(found), `PRD.md, ${found.heading.text}`));
  return {
    entry: component ? linesOf(component) : [],
    dependencies: dependencies.map(({ name, target }) => ({
      name: target?.name ?? name,
      kind: target?.kind,
      lines: [
        ...(target ? evidenceIn(withoutDependsOn(target.body), `CLAUDE.md, ${target.name}`) : []),
        { text: target?.name ?? name, source: 'CLAUDE.md, Depends on' },
      ],
    })),
    architecture: section(/^architectur(?:e|al)principles?$/),
    processFlow: section(/^highlevelprocessflows?$/),
    standards: section(/^standards?$/),
    requirements: modules.flatMap(({ name, requirements }) =>
      requirements.flatMap((intent) =>
        [intent, ...intent.updates]
          .flatMap(textsOf)
          .map((text) => ({ text, source: intent.id ?? `PRD.md, ${name}`, category: intent.category, module: name })),
      ),
    ),
  };
}

/** The first line that has the pattern and does not deny it: "No scheduled jobs" is no evidence of scheduling. */
export function affirming<Line extends Evidence>(lines: readonly Line[], pattern: RegExp): Line | undefined {
  return lines.find(({ text }) => stancesOn(text, pattern).includes('affirms'));
}

/** The first line that denies the pattern. */
export function denying<Line extends Evidence>(lines: readonly Line[], pattern: RegExp): Line | undefined {
  return lines.find(({ text }) => stancesOn(text, pattern).includes('denies'));
}

function stancesOn(text: string, pattern: RegExp): ('affirms' | 'denies')[] {
  if (!pattern.test(text)) return [];
  return text.split(CLAUSE_END).flatMap((clause) => {
    const match = pattern.exec(clause);
    if (!match) return [];
    const before = clause.slice(0, match.index).split(' ').slice(-DENIAL_REACH).join(' ');
    return DENIAL_BEFORE.test(before) || DENIAL_AFTER.test(clause.slice(match.index + match[0].length))
      ? 'denies'
      : 'affirms';
  });
}

function textsOf({ text, details }: Detail): string[] {
  return [text, ...details.flatMap(textsOf)];
}

function evidenceIn(blocks: readonly Block[], source: string): Evidence[] {
  return blocks.flatMap((block) => {
    const written = textOf(block);
    if (isStruck(written) || written.startsWith('[TODO]') || PLACEHOLDER.test(written)) return [];
    const text = plainText(withoutStruckParts(written));
    return [...(text ? [{ text, source }] : []), ...(block.kind === 'item' ? evidenceIn(block.children, source) : [])];
  });
}

/** Keycloak's own database does not make Keycloak a database. */
function withoutDependsOn(blocks: readonly Block[]): Block[] {
  return blocks.filter((block) => !/^\W*depends?[ -]on/i.test(textOf(block)));
}
