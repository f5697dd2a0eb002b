export const matching = { 'match.sameName': 'The column has the same name.' };
