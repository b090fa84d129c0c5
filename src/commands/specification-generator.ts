import type { Generator } from '../generation/generator.ts';
import { chooseStack, type StackName } from '../specification/choose-stack.ts';
import type { SpecificationStack } from '../specification/stack.ts';

const STACKS: Record<StackName, () => Promise<SpecificationStack>> = {
  'spring-jpa-jtehtmx': async () => (await import('../specification/spring/stack.ts')).springStack,
  'ts-cli': async () => (await import('../specification/ts-cli/stack.ts')).tsCliStack,
};

export const specificationGenerator: Generator = {
  command: 'specgen',
  product: 'specification',
  async compile(project, application, { stack: given, previousStack, version, overrides = {} }) {
    const settings = application.settings.specification;
    const stack = chooseStack(project, application, given ?? settings?.stack ?? previousStack);
    const compile = await STACKS[stack]();
    const compilation = await compile({
      project,
      application,
      version,
      overrides: { configured: settings?.components ?? {}, given: overrides },
    });
    return { ...compilation, stack, tool: `specgen-${stack}` };
  },
};
