/** Loads each of the engine's files as text; see vite.config.ts. */
declare module 'engine-files' {
  const files: Record<string, () => Promise<{ default: string }>>;
  export default files;
}
