import { join } from 'node:path';
import Database from 'better-sqlite3';
import { type BetterSQLite3Database, drizzle } from 'drizzle-orm/better-sqlite3';
import { migrate } from 'drizzle-orm/better-sqlite3/migrator';
import { PACKAGE_ROOT } from '../package.js';

export type Db = BetterSQLite3Database;

/** Opens the database and applies the migrations that it lacks. Tests pass `:memory:`. */
export function openDatabase(path: string): Db {
  const connection = new Database(path);
  connection.pragma('journal_mode = WAL');
  connection.pragma('foreign_keys = ON');
  const db = drizzle(connection);
  migrate(db, { migrationsFolder: join(PACKAGE_ROOT, 'drizzle') });
  return db;
}
