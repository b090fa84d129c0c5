import { posix } from 'node:path';
import { unescape as percentDecoded } from 'node:querystring';
import type { Document } from '../documents/document.ts';
import { titleKey } from '../documents/headings.ts';
import { withoutComments, withoutStruckParts } from '../markdown/inline.ts';
import { linksIn } from '../markdown/links.ts';
import type { Section } from '../markdown/outline.ts';
import { type Finding, finding, type Place, topOf } from '../plan/finding.ts';
import type { Application, Project } from '../project/project.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { decode } from '../text/encoding.ts';
import { deriveTheme, readTokens } from './derive-theme.ts';
import type { Theme } from './theme.ts';
import { hasTokens, mergeTokens, type Tokens } from './tokens.ts';

export interface LoadedTheme {
  theme: Theme;
  /** The files that gave tokens, or "defaults". */
  source: string;
  findings: Finding[];
}

interface Source {
  path: string;
  tokens: Tokens;
}

const MAX_BYTES = 500_000;
const TOKEN_FILE = /\.(?:md|markdown|txt|s?css|json|ya?ml|[cm]?[jt]s)$/i;
const WEB_ADDRESS = /^(?:[a-z][a-z\d+.-]*:|\/\/|www\.)/i;
const PATH_IN_CODE = /(?<=`)[\w./-]+\.(?:md|css|json)(?=`)/g;

/** The linked design system or else the `design/` folder, then what the PRD says inline, then defaults. */
export async function loadTheme({ snapshot }: Project, { prd, folder }: Application): Promise<LoadedTheme> {
  const findings: Finding[] = [];
  const read = async (files: readonly { path: string; place: Place }[]): Promise<Source[]> => {
    const sources: Source[] = [];
    for (const { path, place } of files.filter((file) => TOKEN_FILE.test(file.path))) {
      const result = await readText(snapshot, path);
      if ('text' in result) sources.push({ path, tokens: readTokens(result.text) });
      else {
        const message = `The design file ${path} ${result.problem}, so the theme does not use it. Correct the file or the link to it.`;
        findings.push(finding('DESIGN_NOT_READ', place, message));
      }
    }
    return sources.filter(({ tokens }) => hasTokens(tokens));
  };

  const document = prd?.document;
  let sources = await read(document ? linkedFiles(document) : []);
  if (sources.length === 0) {
    const context = document ? posix.dirname(document.path) : posix.join(folder, 'context');
    sources = await read((await designFiles(snapshot, context)).map((path) => ({ path, place: topOf(path) })));
  }
  const inline = document && { path: document.path, tokens: inlineTokens(document) };
  if (inline && hasTokens(inline.tokens)) sources.push(inline);
  return {
    theme: deriveTheme(mergeTokens(sources.map(({ tokens }) => tokens))),
    source: sources.map(({ path }) => path).join(', ') || 'defaults',
    findings,
  };
}

function linkedFiles(document: Document): { path: string; place: Place }[] {
  const sections = document.sections.filter(isDesignSystem);
  const lines = document.markdown.contentLines.filter((line) =>
    sections.some(({ heading, end }) => line > heading.line && line <= end),
  );
  const files = lines.flatMap((line) => {
    const text = withoutStruckParts(withoutComments(document.source.at(line)));
    const links = linksIn(text);
    return (links.length > 0 ? links : (text.match(PATH_IN_CODE) ?? []))
      .filter((link) => !WEB_ADDRESS.test(link))
      .map((link) => posix.join(link.startsWith('/') ? '.' : posix.dirname(document.path), pathIn(link)))
      .map((path) => ({ path, place: document.placeOf(line) }));
  });
  return [...new Map(files.map((file) => [file.path, file])).values()];
}

function pathIn(link: string): string {
  return percentDecoded(link.replace(/[#?].*/, '')).replaceAll('\\', '/');
}

/** The files that are named for tokens come first, so that an example in a guideline does not outrank them. */
async function designFiles(snapshot: Snapshot, context: string): Promise<string[]> {
  const folder = await snapshot.find(context, 'design');
  const names = folder ? await snapshot.list(folder) : [];
  const isMain = (name: string): number => Number(/system|token|theme/i.test(name));
  return names.sort((a, b) => isMain(b) - isMain(a)).map((name) => `${folder}/${name}`);
}

function inlineTokens({ sections, source }: Document): Tokens {
  const isUiStandard = ({ heading, parent }: Section): boolean =>
    /^(?:ui|uiux|uxui|uiandux|userinterface)(?:standards?|design|guidelines?)?$/.test(titleKey(heading)) &&
    (!parent || /^standards?$/.test(titleKey(parent.heading)));
  const texts = [...sections.filter(isDesignSystem), ...sections.filter(isUiStandard)].map(({ heading, end }) =>
    source.lines
      .slice(heading.end, end)
      .map(({ text }) => text)
      .join('\n'),
  );
  return mergeTokens(texts.map((text) => readTokens(text.slice(0, MAX_BYTES))));
}

function isDesignSystem({ heading }: Section): boolean {
  return heading.depth <= 2 && titleKey(heading) === 'designsystem';
}

async function readText(snapshot: Snapshot, path: string): Promise<{ text: string } | { problem: string }> {
  const location = await snapshot.locate(path);
  if (location.kind === 'barred') return { problem: location.reason };
  if (location.kind !== 'file') return { problem: location.kind === 'folder' ? 'is a folder' : 'does not exist' };
  const bytes = await snapshot.read(location, MAX_BYTES);
  return bytes ? (decode(bytes) ?? { problem: 'is not text' }) : { problem: 'is over 500 kB' };
}
