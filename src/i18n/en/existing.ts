export const existing = {};
