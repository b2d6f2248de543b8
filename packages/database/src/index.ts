export * from './database.ts';
export * from './gathered.ts';
export * from './migrations.ts';
export * from './node-sqlite.ts';
export * from './postgres.ts';
export * from './prepared.ts';
export * from './rows.ts';
export * from './sqlite.ts';
