import type { MockupStack } from '../site.ts';

export const shadcnStack: MockupStack = {
  tool: 'mockgen-shadcn',
  title: 'Vite, React 19 and shadcn/ui',
  startCommand: 'npm run dev',
  defaultPort: 5173,
  publicFolder: 'public/',
  routeOf: (role, page) => `/${role}/${page}`,
  fileOf: (role, page) => `src/pages/${role}/${page}.tsx`,
  render: () => [],
  linksIn: () => [],
};
