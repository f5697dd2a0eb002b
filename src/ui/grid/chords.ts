/** A key with its modifiers, such as `ctrl+shift+z`. Command counts as Ctrl. */
export function chordOf({ ctrlKey, metaKey, shiftKey, altKey, key, code }: KeyboardEvent): string {
  // A Cyrillic or Greek layout has its own letter where the shortcut's is printed.
  const name = /^[^ -~]$/.test(key) && code.startsWith('Key') ? code.slice(3) : key;
  return [(ctrlKey || metaKey) && 'ctrl', altKey && 'alt', shiftKey && 'shift', name.toLowerCase()]
    .filter(Boolean)
    .join('+');
}
