// The pages are rendered at build time, and hydrated in the browser.
export default { output: 'export' };
