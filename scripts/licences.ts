import { readdir, readFile } from 'node:fs/promises';

/** The licence of each package that one of the bundled files comes from. */
export async function licencesOf(bundledFiles: readonly string[]): Promise<string> {
  const folders = new Set(bundledFiles.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const notices = await Promise.all([...folders].map(noticeOf));
  return [...new Set(notices)].sort().join(`\n${'-'.repeat(80)}\n\n`);
}

async function noticeOf(folder: string): Promise<string> {
  const { name, version, license, author } = JSON.parse(await readFile(`${folder}/package.json`, 'utf8'));
  const file = (await readdir(folder)).sort().find((each) => /^licen[cs]e/i.test(each));
  const text = file
    ? await readFile(`${folder}/${file}`, 'utf8')
    : `By ${author?.name ?? author ?? 'its authors'}. The package has no licence file. Its terms: https://spdx.org/licenses/${license}.html`;
  return `${name} ${version} (${license})\n\n${text.replaceAll('\r\n', '\n').trim()}\n`;
}
