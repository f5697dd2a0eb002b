/** A bundled worker as text; see vite.config.ts. */
declare module 'worker-source:*' {
  const source: string;
  export default source;
}
