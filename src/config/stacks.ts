export const MOCKUP_STACKS = ['tailwind', 'shadcn'] as const;
