export const schemaRules = {
  'cell.tooShort': { one: 'Enter at least {count} character.', other: 'Enter at least {count} characters.' },
  'cell.tooLong': {
    one: 'Shorten this to {count} character.',
    other: 'Shorten this to {count} characters or fewer.',
  },
  'cell.uuidVersion': 'Enter a UUID of version {version}.',
  'cell.wholeBetween': 'Enter a whole number from {min} to {max}, in digits only.',
  'cell.notAbove': 'Enter a number above {limit}.',
  'cell.notBelow': 'Enter a number below {limit}.',
  'cell.notMultiple': 'Enter a multiple of {limit}.',
  'cell.noScheme': 'Enter the whole address, like https://www.example.com.',
  'cell.option': 'Choose one of: {options}',
  'cell.pattern': 'This does not have the expected format. Check it for typing mistakes.',
};
