export const exporting = { open(_revision?: number): void {}, print(_revision?: number): void {} };
