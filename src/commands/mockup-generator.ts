import { MOCKUP_STACKS } from '../config/stacks.ts';
import { fingerprint, type Generator } from '../generation/generator.ts';
import type { MockupStack } from '../mockup/site.ts';
import { type Limit, requireWithin } from '../plan/limit.ts';

type StackName = (typeof MOCKUP_STACKS)[number];

const PAGES: Limit = { most: 10_000, of: 'pages (screens × roles)', wayOut: 'Split the application into several.' };

// Generators are imported on use, so that the other commands do not pay for starting them.
const STACKS: Record<StackName, () => Promise<MockupStack>> = {
  tailwind: async () => (await import('../mockup/tailwind/stack.ts')).tailwindStack,
  shadcn: async () => (await import('../mockup/shadcn/stack.ts')).shadcnStack,
};

export const mockupGenerator: Generator = {
  command: 'mockgen',
  product: 'mockup',
  async compile(project, application, options) {
    const { buildBlueprint } = await import('../blueprint/build-blueprint.ts');
    const { loadTheme } = await import('../design/load-theme.ts');
    const { generateMockup } = await import('../mockup/generate-mockup.ts');
    const { mockupTables } = await import('../mockup/summary.ts');
    const wanted = options.stack ?? application.settings.mockup?.stack ?? options.previousStack;
    const name = MOCKUP_STACKS.find((each) => each === wanted) ?? 'tailwind';
    const stack = await STACKS[name]();
    const { blueprint, findings } = await buildBlueprint(project, application, options.version);
    const design = await loadTheme(project, application);
    const { modules, roles } = blueprint;
    const pages = modules.flatMap(({ screens }) => screens).flatMap((screen) => screen.roles);
    requireWithin(application.prd.document.path, pages.length, PAGES);
    return {
      stack: name,
      tool: stack.tool,
      unit: 'module',
      units: modules,
      inputs: {
        '*': fingerprint([blueprint.application, roles.map((role) => role.name), design.theme]),
        ...Object.fromEntries(modules.map((module) => [module.slug, fingerprint(module)])),
      },
      findings: [...findings, ...design.findings],
      render: (scope) => {
        const output = generateMockup(blueprint, design.theme, stack, scope);
        return {
          ...output,
          summary: { ...output.summary, designSource: design.source },
          tables: mockupTables(output.summary),
        };
      },
    };
  },
};
