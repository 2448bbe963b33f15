export { ensureSqliteForNode as setup } from './sqlite.js';
