export const values = {
  'error.notALocale':
    'The importer is not set up correctly: locale "{locale}" is not a language tag such as "en-GB".',

  'cell.required': 'This cannot be left empty. Enter a value.',
  'cell.spreadsheetError':
    'A formula in the spreadsheet failed here. Enter the value that it should have given.',
  'cell.uncalculated':
    'This formula was saved without its result. Enter the value, or open the file in your spreadsheet program and save it again.',
  'cell.lostDigits':
    'A spreadsheet seems to have shortened this number, so its last digits are lost. Enter it in full from the original.',
  'cell.addedDecimal': 'A program seems to have added ".0" to this number.',
  'cell.becameDate': 'A spreadsheet seems to have turned this into a date. Enter it from the original.',
  'cell.garbled': 'Some letters seem to have been garbled before the file was saved.',
  'cell.lostLetters': 'Some letters were lost before the file was saved. Enter it from the original.',

  'cell.email': 'Enter one e-mail address, like name@example.com.',
  'cell.phone': 'Enter one phone number, like +1 202 555 0142.',
  'cell.phonePlan':
    'No phone number in {country} is like this. Check the digits, or start with + and its country code.',
  'cell.phoneCountry': 'Give this row a country, or start the number with + and its country code.',
  'cell.extensionDropped': 'Only the number is imported. The extension is left out.',
  'cell.country': 'Choose a country, or enter its name or code.',
  'cell.iban': 'Enter an IBAN, like DE89 3704 0044 0532 0130 00.',
  'cell.ibanLength': 'An IBAN that starts with {country} has {length} characters. Check it.',
  'cell.ibanCheck': 'A character in this IBAN is wrong. Enter it from the original.',
  'cell.uuid': 'Enter a UUID, like 123e4567-e89b-42d3-a456-426614174000.',
  'cell.duration': 'Enter a duration, like 1:30 or 1h 30m.',
  'cell.decimals': 'This has too many decimal places. The most is {count}.',
  'notice.durationClock': 'In {field}, 1:30 is read as hours and minutes.',
  'notice.durationSeconds': 'In {field}, a number with no unit is read as seconds.',
  'cause.decimals': 'Too many decimal places',
  'cause.extension-dropped': 'Extension is left out',
  'cell.url': 'Enter a web address, like www.example.com.',

  'cell.number': 'Enter a number, like {example}.',
  'cell.integer': 'Enter a whole number, like 1234.',
  'cell.percent': 'Enter a percentage, like {example}.',
  'cell.percentUnclear': 'This could be read in two ways. Write it with a percent sign, like 15%.',
  'cell.decimalMark': 'This column is read with a different decimal mark. Write the number like {example}.',
  'cell.doubtfulName':
    'A word in the middle of this name went with the first name. Check whether it belongs to the last name.',
  'cell.numberUnclear':
    'This could be read in two ways. Write it with no mark between the thousands, like {example}.',
  'cell.numberRange':
    'This number has too many digits to be imported exactly. Check it, and enter a shorter one.',
  'cell.rounded': 'This number has more digits than can be kept, so the last ones are rounded.',

  'cell.date': 'Enter a date, like {example}.',
  'cell.time': 'Enter a time, like {example}.',
  'cell.datetime': 'Enter a date and time, like {example}.',
  'cell.noSuchDay': 'There is no such day in the calendar. Check the day, month and year.',
  'cell.dateOrder':
    'This column is read with the day, month and year in a different order. Write the date like {example}.',
  'cell.dateUnclear': 'This could be more than one date. Write it like {example}.',
  'cell.swappedDate': 'A spreadsheet seems to have swapped the day and month.',
  'cell.otherCalendar': 'This year seems to be from a different calendar.',
  'cell.farYear': 'This year is unusually early or late. Check it.',
  'cell.futureDate': 'This date is in the future. Check the century.',
  'cell.timeDropped': 'Only the date is imported. The time of day is left out.',
  'cell.onlyTimeKept': 'Only the hours, minutes and seconds are imported. The rest is left out.',
  'notice.timeDropped': 'In {field}, only the date is imported. The time of day is left out.',
  'notice.century': 'In {field}, two-digit years were read in the century that this site allows.',
  'notice.linkAddresses': 'In {field}, the address of each link is imported, not its text.',

  'reading.pattern': 'The dates are written as',
  'reading.patternHelp': 'Use D for the day, M for the month and Y for the year, like DDMMYY or MM/YYYY.',
  'reading.badPattern': 'This cannot be used.',

  'cell.boolean': 'Enter yes or no.',
  'cell.optionItem': '"{item}" is not one of the choices. Choose from: {options}',

  'rule.text': '{text}',
  'rule.required': 'Because of what is in {fields}, this cannot be left empty. Enter a value.',
  'rule.requireOne': 'Fill in at least one of these: {fields}',
  'rule.min': 'This cannot be less than {field}.',
  'rule.max': 'This cannot be more than {field}.',
  'rule.min.date': 'This cannot be before {field}.',
  'rule.max.date': 'This cannot be after {field}.',
  'rule.references': 'No row has this as its {field}. Enter one that is in the list.',
  'rule.referencesOther':
    'No row that was imported from {table} has this as its {field}. Enter one that is there.',
  'notice.referencesUnchecked':
    '{field} could not be checked against {table}, since that was not imported together with this.',
  'cause.requireOne': 'Empty, and so are its alternatives',
  'cause.references': 'Refers to no row',

  'cell.tooSmall': 'Enter {limit} or more.',
  'cell.tooLarge': 'Enter {limit} or less.',
  'cell.tooEarly': 'Enter {limit} or later.',
  'cell.tooLate': 'Enter {limit} or earlier.',
  'cell.tooFew': 'Choose at least {count}.',
  'cell.tooMany': 'Choose no more than {count}.',
  'cell.patternLike': 'Write this in the same form as {example}.',
};
