export const schemaRules = {
  'cell.notAbove': 'Enter a number above {limit}.',
  'cell.notBelow': 'Enter a number below {limit}.',
  'cell.notMultiple': 'Enter a multiple of {limit}.',
  'cell.noScheme': 'Enter the whole address, like https://www.example.com.',
  'cell.option': 'Choose one of: {options}',
  'cell.pattern': 'This does not have the expected format. Check it for typing mistakes.',
};
