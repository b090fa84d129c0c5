export const PRD = 'shop/context/PRD.md';
export const CONFIG = '.github/reqwright.yml';

export const BROWSE = '[USS000003] As a Buyer, I want to browse products, so that I can choose one.';
export const PAY = '[USS000006] As a Buyer, I want to pay by card, so that I need no cash.';

export function story(goal: string, id?: string) {
  return `${id ? `[${id}] ` : ''}As a Buyer, I want to ${goal}.`;
}

export function claudeMd({ modules = ['Products', 'Orders'], dependsOn = ['Database'] } = {}) {
  return `# Supporting 3rd Party Applications

## Database

# Custom Applications

## Shop
- Depends on:
${dependsOn.map((name) => `  - ${name}`).join('\n')}

# Modules

## System Module
None.

## Business Module
${modules.map((name) => `\n### ${name}`).join('\n')}
`;
}

/** A PRD that is in sync with `claudeMd()`, from each module's story bullets. */
export function prd(modules: Record<string, string[]> = {}) {
  const blocks = Object.entries({ Products: [BROWSE], Orders: [PAY], ...modules }).map(
    ([name, stories]) =>
      `## ${name}\n\n### User Story\n[v1.0.0]\n${stories.map((line) => (line.startsWith('[v') ? line : `- ${line}`)).join('\n')}\n\n### Test\n[v1.0.0]\n\n---\n`,
  );
  return `# Design System\n\n# Architecture Principle\n\n# High Level Process Flow\n\n# Business Module\n\n${blocks.join('\n')}`;
}

/** A small project with nothing left to sync. */
export function shop(modules = ['Products', 'Orders']) {
  return {
    'CLAUDE.md': claudeMd({ modules }),
    [PRD]: prd(Object.fromEntries(modules.slice(2).map((name) => [name, []]))),
    'shop/context/BUG.md': `# Business Module\n${modules.map((name) => `\n## ${name}\n\n---\n`).join('')}`,
    'README.md': '# Shop\n',
  };
}

/** The files of a branch that adds these bullets to Orders. */
export function adding(...stories: string[]) {
  return { [PRD]: prd({ Orders: [PAY, ...stories] }) };
}
