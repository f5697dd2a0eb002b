export const matching = {
  'match.sameName': 'The column has the same name.',
  'match.sameNameOddValues': 'The column has the same name, but its values look like something else.',
  'match.sameMeaning': 'The column’s name means the same.',
  'match.similarName': 'The column’s name is related, but may mean something else.',
  'match.emptyColumn': 'The name fits, but the column is empty in the rows that were looked at.',
  'match.typo': 'The column’s name is spelled almost the same.',
  'match.values': 'Only the values suggest this column, not its name.',
  'match.rivalColumn': 'The column "{column}" could also fit.',
  'match.rivalField': 'This column could also be "{field}".',
};
