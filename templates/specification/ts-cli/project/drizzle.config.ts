import { defineConfig } from 'drizzle-kit';

export default defineConfig({
  dialect: 'sqlite',
  schema: './src/db/schema.ts',
  out: './drizzle',
  // For db:migrate and db:studio only. The tool itself uses the path from src/db/path.ts.
  dbCredentials: { url: './dev.db' },
});
