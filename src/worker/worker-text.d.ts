/** A bundled worker as text; see vite.config.ts. */
declare module 'worker-text:*' {
  const source: string;
  export default source;
}
