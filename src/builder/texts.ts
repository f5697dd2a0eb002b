import { toImportError } from '../flow/api/import-error.js';
import type { MessageParams } from '../i18n/message.js';
import { ENGLISH, fill, speaking, type Wording } from '../i18n/translate.js';

/** The other languages are in translations/. */
const TEXTS = {
  'start.sample': 'Start from a sample file',
  'start.paste': 'Paste a schema',
  'start.private': 'The file is read here, and sent nowhere.',
  'start.json': 'Schema as JSON',
  'start.use': 'Use this schema',
  'start.reading': 'Reading {name}',
  'start.pasted': 'The schema is loaded.',
  'start.notJson': 'That is not JSON. Check its quotes and commas. ({detail})',
  'start.notSchema':
    'That is not one schema. It needs a list of "fields", or "properties" as in JSON Schema.',
  'start.isCode': 'That schema is made of code, which cannot be edited here. Give its JSON Schema instead.',
  'start.unusable': 'That JSON Schema cannot be used. {detail}',
  'sample.done': 'The fields are guessed from {name}. Look them over before you copy.',
  'sample.noHeader': 'The file seems to have no header, so give each field a label.',
  'sample.ambiguous':
    'Day and month cannot be told apart in: {labels}. Users are asked, unless you set a format.',
  'sample.unmatched':
    'Users will have to pick the column for: {labels}. A header of its own in the file avoids that.',
  'sample.mistakes': 'A few values do not fit the type, so users would be asked to mend them, in: {labels}.',
  'sample.errors': 'Rows of the sample with errors: {count}.',

  'fields.title': 'Fields',
  'fields.none':
    'No fields yet. A field is one thing that you want from each row, such as a name or a price.',
  'fields.add': 'Add a field',
  'fields.unnamed': 'New field',
  'fields.invalid': 'Needs attention',
  'list.up': 'Move {name} up',
  'list.down': 'Move {name} down',
  'list.remove': 'Remove {name}',
  'list.removed': '{name} is removed.',
  'list.unlinked':
    '{name} is removed, also from the rules, references and keys that named it. Look them over.',
  'list.moved': '{name} is now number {place} of {count}.',
  'list.undo': 'Undo',

  'field.label': 'Label',
  'field.key': 'Key',
  'field.type': 'Type',
  'field.required': 'Required',
  'field.unique': 'Unique',
  'field.default': 'Default',
  'field.description': 'Description',
  'field.example': 'Example',
  'field.aliases': 'Other column names',
  'field.min': 'Minimum',
  'field.max': 'Maximum',
  'field.minLength': 'Fewest characters',
  'field.maxLength': 'Most characters',
  'field.minChoices': 'Fewest choices',
  'field.maxChoices': 'Most choices',
  'field.pattern': 'Pattern',
  'field.format': 'Format in the file',
  'field.outputFormat': 'Format you receive',
  'field.signed': 'Money out is negative',
  'field.country': 'Country',
  'field.countryOf': 'As in {name}',
  'field.decimals': 'Most decimal places',
  'field.unit': 'Unit you receive',
  'field.more': 'More settings',
  'field.path': 'Place in a nested row',
  'field.allowNew': 'Users may add new options',
  'field.readOnly': 'Read-only',
  'field.hidden': 'Hidden',
  'field.kept': 'Also kept, unchanged: {names}.',
  'hint.label': 'What your users see',
  'hint.key': 'Its name in the rows you receive',
  'hint.default': 'For an empty cell',
  'hint.aliases': 'One on each line',
  'hint.pattern': 'A regular expression',
  'hint.country': 'For numbers with no calling code',
  'hint.like': 'Such as {example}',
  'value.none': 'None',
  'value.yes': 'Yes',
  'value.no': 'No',
  'format.detect': 'Detect it',
  'format.points': '12.5 means 12.5%',
  'format.fraction': '0.125 means 12.5%',

  'options.title': 'Options',
  'options.add': 'Add an option',
  'options.name': 'option {place}',
  'options.value': 'Value',
  'options.aliases': 'Other spellings',
  'options.loaded': 'Your code loads the options.',
  'lookup.title': 'Look up options',
  'lookup.hint': 'For lists too long to enter here',
  'lookup.url': 'At an address',
  'lookup.hook': 'With your own code',
  'lookup.address': 'Address to ask',
  'lookup.receiver': 'A program on your server must answer',
  'lookup.name': 'Name in hooks.lookups',
  'references.title': 'Must be a value of',
  'references.other': 'A field of another list',
  'references.schema': 'Identifier of that list',
  'references.field': 'Key of that field',

  'transforms.title': 'Clean-up steps',
  'transforms.add': 'Add a clean-up step',
  'transforms.name': 'step {place}',
  'transforms.type': 'Step {place}',
  'transforms.own': 'Your own code ({name})',
  'transforms.from': 'When the cell is',
  'transforms.to': 'Make it',
  'transforms.pair': 'pair {place}',
  'transforms.addPair': 'Add a pair',
  'transforms.twice': 'A later pair has this too, and only that one counts.',
  'transform.uppercase': 'Make upper case',
  'transform.lowercase': 'Make lower case',
  'transform.capitalize': 'Capitalise each word',
  'transform.removeSpecialCharacters': 'Remove special characters',
  'transform.normalizePhone': 'Tidy a phone number',
  'transform.replace': 'Find and replace',
  'transform.map': 'Swap whole values',
  'argument.keep': 'But keep',
  'argument.countryCode': 'Country calling code',
  'argument.find': 'Find',
  'argument.replace': 'Replace with',
  'argument.regex': 'Regular expression',
  'argument.ignoreCase': 'Ignore case',

  'whole.title': 'The whole list',
  'whole.label': 'Title',
  'whole.id': 'Identifier',
  'whole.idHint': 'Sent with the rows',
  'whole.combination': 'Combination {place}: no two rows may agree in all of these',
  'whole.name': 'combination {place}',
  'whole.add': 'Add a unique combination',
  'whole.addKey': 'Recognise existing records',
  'whole.key': 'A row is an existing record if it agrees in all of these',
  'whole.keyName': 'the search for existing records',

  'rule.add': 'Add a rule across fields',
  'rule.name': 'rule {place}',
  'rule.field': 'Field',
  'rule.test': 'Test',
  'rule.against': 'Compared with',
  'rule.fixed': 'a fixed value',
  'rule.oneOf': 'One of',
  'rule.filled': 'is filled',
  'rule.is': 'is',
  'rule.when': 'when',
  'rule.and': 'and',
  'rule.or': 'or',
  'rule.condition': 'condition {place}',
  'rule.addCondition': 'Add a condition',
  'rule.level': 'If a row breaks the rule',
  'rule.message': 'Your own message (optional)',
  'level.error': 'Error: it must be mended',
  'level.warning': 'Warning: it can be imported',
  'level.info': 'Only a note',
  'test.required': 'is required',
  'test.min': 'is at least',
  'test.max': 'is at most',
  'test.minDate': 'is not before',
  'test.maxDate': 'is not after',
  'test.minLength': 'has a length of at least',
  'test.maxLength': 'has a length of at most',
  'test.pattern': 'fits the pattern',
  'test.options': 'must be',

  'output.title': 'Put it on your site',
  'output.endpoint': 'Send the rows to an address',
  'output.form': 'Submit them with a form',
  'output.download': 'Let users download the clean rows',
  'output.json': 'Only the schema, as JSON',
  'output.receiver':
    'This needs a receiver: a program on your server that takes the rows and stores them. The importer sends no email. If you have none, let users download the rows.',
  'output.noReceiver': 'This needs no receiver. Users save the rows as a file, and nothing reaches you.',
  'output.existing': 'Address that finds existing records',
  'output.existingHint': 'Your server must answer there. If empty, every row counts as new',
  'output.div': 'Use a <div>, for editors that remove unknown tags',
  'output.script': 'Address of csv-importer.js',
  'output.endpointAddress': 'Address that receives the rows',
  'output.formAddress': 'Address that receives the form',
  'output.formHint': 'Empty for the page itself',
  'output.scriptHint': 'Where your visitors can load it from',
  'output.snippet': 'Snippet',
  'output.schema': 'JSON',
  'output.submit': 'Send',
  'output.copySnippet': 'Copy the snippet',
  'output.copyJson': 'Copy the JSON',
  'output.copied': 'Copied.',
  'output.selected': 'The text is selected. Press Ctrl+C, or Cmd+C, to copy it.',
  'output.noFields': 'Add a field first.',
  'output.invalid': 'First mend what is marked above.',
  'output.noAddress': 'First fill in the address that receives the rows.',
  'output.noScript': 'First fill in the address of the script.',
  'output.needsCode': 'This schema relies on your own code, which the copy does not include.',
  'output.needsOther':
    'A field refers to another list. Give the importer both schemas, as the copy holds only this one.',

  'error.keyEmpty': 'Give the field a key, such as first_name.',
  'error.keyTwice': 'Another field has this key. Change one of them.',
  'error.keyReserved': 'The importer uses this key itself. Choose another.',
  'error.count': 'Enter a whole number, 0 or more.',
  'error.above': 'This is more than the upper limit. Change one of them.',
  'error.value': 'This does not fit the type. Write it like {example}.',
  'error.notAnOption': 'This is not among the options.',
  'error.pattern': 'This is not a complete regular expression. Check its brackets and backslashes.',
  'error.noOptions': 'Add at least one option.',
  'error.optionEmpty': 'Give the option a value, or remove it.',
  'error.optionTwice': 'Another option has this value.',
  'error.find': 'Enter the text to find.',
  'error.countryCode': 'Enter a calling code, such as 44.',
  'error.combination': 'Tick the fields that go together, or remove the combination.',
  'error.strangers': 'No field has these keys, so untick them: {keys}.',
  'error.notApplicable': 'This rule does not apply to the type.',
  'error.format': 'This is not a format for this type.',
  'error.unfinished': 'Something is still to be filled in here.',
  'error.unlike': 'These fields cannot be compared. Choose one of the same type.',
  'error.noField': 'This names a field that does not exist. Choose another.',
  'error.path': 'Put a name before and after each dot.',
  'error.address':
    'Enter a web address that starts with https:// or /, such as {example}. An email address cannot be used.',
  'error.other': 'The importer refuses this: {reason}',
};

export type TextKey = keyof typeof TEXTS;

export type Texts = Record<TextKey, string>;

/** Words that wait until they are drawn, in the language of that moment. */
export type Said = () => string;

export interface Speech {
  texts: Texts;
  wording: Wording;
}

export const IN_ENGLISH: Speech = { texts: TEXTS, wording: ENGLISH };
let current = IN_ENGLISH;

/** Has `text` and the importer's `t` use this language while `work` runs. Two builders may differ. */
export function inLanguage(speech: Speech, work: () => void): void {
  const before = current;
  current = speech;
  try {
    speaking(speech.wording, work);
  } finally {
    current = before;
  }
}

export const language = (): string => current.wording.language;

export const text = (key: TextKey, params?: MessageParams): string => fill(current.texts[key], params);

/** Input that the form cannot hold. */
export class Refused extends Error {
  constructor(
    readonly key: TextKey,
    readonly params?: MessageParams,
  ) {
    super(key);
  }
}

export const saidOf =
  (error: unknown): Said =>
  () =>
    error instanceof Refused ? text(error.key, error.params) : toImportError(error).message;
