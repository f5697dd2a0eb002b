/** What the flow can say before there is a file. The rest is in import.ts. */
export const flow = {
  'error.invalidSchema': 'The importer is not set up correctly: {detail}',
  'error.severalFiles': 'That was more than one file. Import them one at a time.',
  'error.pageAnswered': 'the site answered with a web page; you may need to log in again in another tab',
  'error.optionsFailed': 'The choices for {field} could not be loaded ({detail}). Try again.',
  'error.noAnswer': 'no answer in time',
  'error.unknownTransform': 'This site no longer has the clean-up rule "{name}". Choose another.',
  'error.workerNotLoaded': 'Part of the importer could not be loaded. Check your connection, and try again.',
  'error.unexpected': "Something went wrong in the importer ({detail}). Try again, or tell the site's owner.",
  'error.schemaNotLoaded':
    "The list of fields could not be loaded from {url} ({detail}). Try again, or tell the site's owner.",
  'error.cancelled': 'Cancelled.',

  'cause.unique': 'Duplicates',
  'cause.other': 'Other problems',

  'cell.text': '{text}',
  'cell.labelled': '{field}: {message}',
  'cell.refused': 'This site does not accept this value. Enter another.',

  'list.separator': ', ',
  'file.pasted': 'Pasted text',
  'file.typed': 'Typed rows',
  'file.unnamed': 'Unnamed file',
  'size.bytes': { one: '1 byte', other: '{count} bytes' },
  'size.kilobytes': '{count} KB',
  'size.megabytes': '{count} MB',
  'size.gigabytes': '{count} GB',
};
