// The page is rendered at build time, and hydrated in the browser.
export const prerender = true;
