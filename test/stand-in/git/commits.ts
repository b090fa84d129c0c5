import type { BareRepository } from './bare-repository.ts';

export interface Signature {
  name: string;
  email: string;
  date: string;
}

export interface Commit {
  tree: string;
  parents: string[];
  author: Signature;
  committer: Signature;
  message: string;
}

export function writeCommit(bare: BareRepository, commit: Commit): string {
  const headers = [
    `tree ${commit.tree}`,
    ...commit.parents.map((parent) => `parent ${parent}`),
    `author ${formatSignature(commit.author)}`,
    `committer ${formatSignature(commit.committer)}`,
  ];
  return bare.write('commit', `${headers.join('\n')}\n\n${commit.message.trimEnd()}\n`);
}

export function readCommit(bare: BareRepository, sha: string): Commit {
  const [headers = '', ...paragraphs] = bare.read('commit', sha).toString().split('\n\n');
  const values = (name: string) => headers.match(new RegExp(`(?<=^${name} ).*`, 'gm')) ?? [];
  return {
    tree: values('tree').join(),
    parents: values('parent'),
    author: parseSignature(values('author').join()),
    committer: parseSignature(values('committer').join()),
    message: paragraphs.join('\n\n').trimEnd(),
  };
}

function formatSignature({ name, email, date }: Signature): string {
  return `${name} <${email}> ${Math.floor(Date.parse(date) / 1000)} +0000`;
}

function parseSignature(line: string): Signature {
  const [, name = '', email = '', seconds] = /^(.*) <(.*)> (\d+)/.exec(line) ?? [];
  return { name, email, date: new Date(Number(seconds) * 1000).toISOString().replace('.000', '') };
}
