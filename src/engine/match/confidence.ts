/** From this confidence on, the user is not asked to check a match. */
export const SURE = 0.85;
/** The most that a match gets while there is any doubt about it. */
export const UNSURE = 0.8;
/** The least confidence at which a match is suggested, unless the host sets another. */
export const DEFAULT_THRESHOLD: number = 0.5;
