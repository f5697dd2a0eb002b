/** The least confidence at which a match is suggested, unless the host sets another. */
export const DEFAULT_THRESHOLD: number = 0.5;
