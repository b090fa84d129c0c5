import { closest } from 'fastest-levenshtein';
import { readClaudeMd } from '../documents/claude-md.ts';
import { Document } from '../documents/document.ts';
import { idsIn } from '../documents/ids.ts';
import { readPrd } from '../documents/prd.ts';
import { isGenerated } from '../generation/manifest.ts';
import { type Finding, finding } from '../plan/finding.ts';
import { documentsOf, type Project } from '../project/project.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { fingerprintOf } from '../tag/fingerprint.ts';
import type { IdAllocator } from '../tag/id-allocator.ts';
import { idSchemeOf } from '../tag/id-scheme.ts';
import { decode } from '../text/encoding.ts';
import { SourceText } from '../text/source-text.ts';
import type { Baseline, History } from './history.ts';
import type { Collision } from './id-conflicts.ts';
import { inventoryOf } from './inventory.ts';

export interface Renumbering {
  path: string;
  from: string;
  to: string;
}

export interface Renumbered {
  project: Project;
  /** Files outside the project's documents that cited a renumbered ID. */
  otherFiles: Document[];
  renumberings: Renumbering[];
  findings: Finding[];
}

const LARGEST_CITING_FILE = 1_000_000;
const MOST_CITING_FILES = 300;

/** Gives each colliding requirement a new ID, and follows with its citations in the lines that the branch added. */
export async function renumber(
  project: Project,
  collisions: readonly Collision[],
  allocator: IdAllocator,
  history: History,
  baseline: Baseline,
): Promise<Renumbered> {
  const moves = collisions.flatMap(({ listed, id }) => {
    const { application, requirement } = listed;
    const form = idSchemeOf(application).formOf(requirement.category);
    const [to] = allocator.allocate([{ form, fingerprint: fingerprintOf(requirement) }]);
    return to ? [{ listed, path: application.prd.document.path, from: id, to }] : [];
  });
  if (moves.length === 0) return { project, otherFiles: [], renumberings: [], findings: [] };

  const newIds = new Map(moves.toReversed().map(({ from, to }) => [from, to]));
  const ownIds = new Map(moves.map(({ listed, to }) => [listed.requirement, to]));
  const definitions = new Map(
    inventoryOf(project).map(({ place, requirement }) => [`${place.file}:${requirement.item.start.line}`, requirement]),
  );
  const baseDocuments = [baseline.mergeBase, baseline.tip].flatMap((each) => (each ? documentsOf(each) : []));
  const baseLines = new Set(baseDocuments.flatMap(linesOf));
  const formerLines = baseline.mergeBase ? documentsOf(baseline.mergeBase).flatMap(linesOf) : [];
  const isOwnCitation = ownCitations(documentsOf(project).flatMap(linesOf), formerLines, baseLines, newIds.keys());

  const rewrite = (document: Document, isOwn = isOwnCitation): Document => {
    const splices = document.source.lines.flatMap(({ text }, index) => {
      const defined = definitions.get(`${document.path}:${index + 1}`);
      const rewritten = replaceIds(text, (id, position) => {
        if (defined?.id && position === 0) return ownIds.get(defined);
        return isOwn(text.trim(), id) ? newIds.get(id) : undefined;
      });
      return rewritten === text ? [] : [document.source.rewrite(index + 1, rewritten)];
    });
    return document.edit(splices);
  };

  const known = new Set(documentsOf(project).map(({ path }) => path));
  const otherFiles: Document[] = [];
  // A token may not write workflows, and the refusal would take the whole commit with it.
  for (const path of history.changedPaths
    .filter((each) => !known.has(each) && !each.startsWith('.github/'))
    .slice(0, MOST_CITING_FILES)) {
    // A patched generated file would pass for one that was edited by hand.
    if (await isGenerated(project.snapshot, path)) continue;
    const file = await readTextFile(project.snapshot, path);
    if (!file || !idsIn(file.source.toString()).some(({ id }) => newIds.has(id.text))) continue;
    const old = await readTextFile(history.mergeBase, path);
    const oldLines = old ? linesOf(old) : [];
    otherFiles.push(rewrite(file, ownCitations(linesOf(file), oldLines, new Set(oldLines), newIds.keys())));
  }

  return {
    project: {
      ...project,
      claude: project.claude && readClaudeMd(rewrite(project.claude.document)),
      applications: project.applications.map(({ prd, bugs, ...application }) => ({
        ...application,
        prd: prd && readPrd(rewrite(prd.document)),
        bugs: bugs && rewrite(bugs),
      })),
    },
    otherFiles,
    renumberings: moves.map(({ path, from, to }) => ({ path, from, to })),
    findings: moves.map(({ listed, from, to }) => {
      const message = `${from} was taken, so this requirement is now ${to}, as are its citations in the lines that this branch added. Update any mention of it elsewhere.`;
      return finding('ID_RENUMBERED', listed.place, message);
    }),
  };
}

/** Tells the citations that the branch wrote. One in a line that it only reworded still means the base's requirement. */
function ownCitations(
  lines: readonly string[],
  formerLines: readonly string[],
  baseLines: ReadonlySet<string>,
  ids: Iterable<string>,
): (line: string, id: string) => boolean {
  const present = new Set(lines);
  const removed = formerLines.filter((line) => !present.has(line));
  const added = lines.filter((line) => !baseLines.has(line));
  const reworded = new Map(
    [...ids].map((wanted) => {
      const cites = (line: string): boolean => idsIn(line).some(({ id }) => id.text === wanted);
      const candidates = added.filter(cites);
      return [wanted, new Set(removed.filter(cites).map((line) => closest(line, candidates)))];
    }),
  );
  return (line, id) => !baseLines.has(line) && !reworded.get(id)?.has(line);
}

function linesOf({ source }: Document): string[] {
  return source.lines.map(({ text }) => text.trim());
}

function replaceIds(text: string, replacementOf: (id: string, position: number) => string | undefined): string {
  return idsIn(text).reduceRight((line, { id, index }, position) => {
    const replacement = replacementOf(id.text, position);
    return replacement ? line.slice(0, index) + replacement + line.slice(index + id.text.length) : line;
  }, text);
}

async function readTextFile(snapshot: Snapshot, path: string): Promise<Document | undefined> {
  const location = await snapshot.locate(path);
  const bytes =
    location.kind === 'file' && location.path === path ? await snapshot.read(location, LARGEST_CITING_FILE) : undefined;
  const decoded = bytes && decode(bytes);
  if (!decoded || decoded.garbledAt !== undefined) return undefined;
  return new Document(path, SourceText.from(decoded.text), { bytes, encoding: decoded.encoding });
}
