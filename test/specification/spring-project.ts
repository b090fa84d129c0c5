import { posix } from 'node:path';

export type Project = Map<string, string>;

const JAVA_LANG = new Set(
  `Boolean Class Comparable Exception IllegalStateException Integer Long Math Object Override RuntimeException String
  SuppressWarnings`.split(/\s+/),
);
const STRINGS_AND_COMMENTS = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)'|\/\/.*|\/\*[\s\S]*?\*\//g;
const TYPE_NAME = /(?<![\w.])[A-Z][A-Z\d]*[a-z]\w*|\bUUID\b/g;
const ROUTE = /@(Get|Post)Mapping\("([^"]+)"\)/g;

export const ending = (project: Project, suffix: string) => [...project].filter(([path]) => path.endsWith(suffix));
const captured = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, first]) => first);

/** Everything that would stop an extracted project from building or serving its pages, as far as text can show. */
export function faultsOf(project: Project, root: string) {
  return [
    ...typeFaults(project),
    ...templateFaults(project),
    ...routeFaults(project),
    ...variableFaults(project, root),
  ];
}

function typeFaults(project: Project) {
  const java = ending(project, '.java');
  const nameOf = (path: string) => path.replace(/^src\/\w+\/java\/|\.java$/g, '').replaceAll('/', '.');
  const sources = new Map(java.map(([path, text]) => [nameOf(path), text]));
  const base = nameOf(java.find(([, text]) => text.includes('@SpringBootApplication'))?.[0] ?? '').replace(/\w+$/, '');
  const moduleOf = (name: string) => name.slice(base.length).split('.')[0];
  const importFaults = (path: string, text: string, from?: string) =>
    captured(text, /^@?import ([\w.]+)/gm)
      .filter((name) => name.startsWith(base))
      .flatMap((name) => {
        if (!/^public /m.test(sources.get(name) ?? ''))
          return [`${path} imports ${name}, which is missing or not public`];
        return from && !['shared', from].includes(moduleOf(name)) ? [`${path} reaches into ${name}`] : [];
      });
  return [
    ...ending(project, '.jte').flatMap(([path, text]) => importFaults(path, text)),
    ...java.flatMap(([path, text]) => {
      const home = nameOf(path).replace(/\.[\w-]+$/, '');
      const code = text.replace(STRINGS_AND_COMMENTS, '');
      const declared = captured(code, /\b(?:class|interface|enum|record) ([A-Z]\w*)/g);
      const imported = captured(code, /^import [\w.]+\.(\w+);/gm);
      const isKnown = (name: string) =>
        JAVA_LANG.has(name) || [...declared, ...imported].includes(name) || sources.has(`${home}.${name}`);
      const isNamedRight = path.endsWith('package-info.java') || declared[0] === posix.basename(path, '.java');
      return [
        ...(isNamedRight && text.includes(`package ${home};`) ? [] : [`${path} is in the wrong place`]),
        ...importFaults(path, text, moduleOf(nameOf(path))),
        ...[...new Set(code.match(TYPE_NAME))].filter((name) => !isKnown(name)).map((name) => `${path} uses ${name}`),
      ];
    }),
  ];
}

function templateFaults(project: Project) {
  const source = (name: string) => project.get(`src/main/jte/${name.replaceAll('.', '/')}.jte`);
  const named = ending(project, 'Controller.java').flatMap(([, text]) => captured(text, /"(pages\/[\w/]+)"/g));
  const calls = ending(project, '.jte').flatMap(([path, text]) =>
    [...text.matchAll(/@template\.([\w.]+)\((.*)/g)].flatMap(([, name, rest]) => {
      const callee = source(name);
      if (!callee) return [`${path} calls ${name}`];
      const given = captured(rest.replace(STRINGS_AND_COMMENTS, ''), /(?:^|, )(\w+) = /g);
      const [all, needed] = [/^@param .+? (\w+)(?: = .*)?$/gm, /^@param [^=\n]+ (\w+)$/gm].map((pattern) =>
        captured(callee, pattern),
      );
      const wrong = [...given.filter((each) => !all.includes(each)), ...needed.filter((each) => !given.includes(each))];
      return wrong.map((parameter) => `${path} calls ${name} wrongly about ${parameter}`);
    }),
  );
  return [...named.filter((name) => !source(name)).map((name) => `no template ${name}`), ...calls];
}

/** No route twice, and no link, button, form or redirect without one. */
function routeFaults(project: Project) {
  const routes = ending(project, '.java').flatMap(([, text]) =>
    [...text.matchAll(ROUTE)].map(([, verb, path]) => `${verb} ${path.replace(/\{\w+\}/g, '*')}`),
  );
  const pathOf = (expression: string) =>
    expression
      .replace(/" \+ "\?.*/, '"')
      .replace(/" \+ [\w.()]+(?: \+ ")?/, '*')
      .replaceAll('"', '');
  const used = [...project].flatMap(([, text]) => [
    ...[...text.matchAll(/url = ("\/.*?)(, post = true.*)?\)$/gm)].map(
      ([, url, post]) => `${post ? 'Post' : 'Get'} ${pathOf(url)}`,
    ),
    ...captured(
      text,
      /(?:return |done\(redirect, |"fragment", |new NavigationItem\(".*", )("\/.*?)(?:\)?;|, Audience)/g,
    ).map((url) => `Get ${pathOf(url)}`),
  ]);
  return [
    ...routes.filter((route, index) => routes.indexOf(route) !== index).map((route) => `${route} is mapped twice`),
    ...used.filter((route) => !routes.includes(route)).map((route) => `nothing serves ${route}`),
  ];
}

function variableFaults(project: Project, root: string) {
  const texts = [...ending(project, '.yml'), ...ending(project, '.yaml')].map(([, text]) => text);
  return captured(texts.join('\n'), /\$\{(\w+)/g)
    .filter(
      (name) =>
        !root.includes(`| \`${name}\` |`) || !new RegExp(`^${name}=`, 'm').test(project.get('.env.example') ?? ''),
    )
    .map((name) => `${name} is not listed`);
}
