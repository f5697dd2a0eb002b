export const flow = {
  'error.invalidSchema': 'The importer is not set up correctly: {detail}',
};
