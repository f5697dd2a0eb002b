export const moreSubjects = [];
