export const presets = {
  'preset.change': 'See the matching',
  'preset.used': 'Your saved settings were used for this file.',
  'preset.usedWithFixes':
    'Your saved settings were used for this file, with your earlier fixes to: {fields}.',
  'preset.missing':
    'The saved settings need columns that this file lacks: {columns}. Choose other columns, or another file.',
  'preset.valueSkipped': 'The saved value for all rows was not used for: {fields}.',
  'notice.unsureMapping':
    '{field} takes "{column}" as it is written, though it may need to be added up or turned round.',
  'preset.columnOnly': 'Only the column was saved, not how to use it. Check that the values look right.',
};
