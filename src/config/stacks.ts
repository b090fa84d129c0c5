export const MOCKUP_STACKS = ['tailwind', 'shadcn'] as const;
export const SPECIFICATION_STACKS = ['spring-jpa-jtehtmx', 'ts-cli'] as const;
