import type { MockupStack } from '../site.ts';

const snake = (slug: string): string => slug.replaceAll('-', '_');

export const tailwindStack: MockupStack = {
  tool: 'mockgen-tailwind',
  title: 'Express, htmx, Alpine.js and Tailwind CSS',
  startCommand: 'npm start',
  defaultPort: 3000,
  publicFolder: '',
  routeOf: (role, page) => `/${snake(role)}/${snake(page)}`,
  fileOf: (role, page) => `${snake(role)}/content/${snake(page)}.html`,
  render: () => [],
  linksIn: () => [],
};
