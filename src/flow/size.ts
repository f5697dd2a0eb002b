import type { Message } from '../i18n/message.js';

const UNITS = ['size.bytes', 'size.kilobytes', 'size.megabytes', 'size.gigabytes'] as const;

export function sizeOf(bytes: number): Message {
  const power = Math.min(UNITS.length - 1, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return { key: UNITS[power], params: { count: Number((bytes / 1024 ** power).toFixed(1)) } };
}
