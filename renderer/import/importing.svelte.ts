export const importing = { choose(): void {} };
