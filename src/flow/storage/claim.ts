import { PlainError } from '../../engine/plain-error.js';
import { isWorthKeeping, type Draft } from './draft.js';
import type { Slot } from './slots.js';

interface Claimant {
  importId: string;
  checksum: string;
}

/** How much would be lost by taking a slot. Infinity: too much. */
function costOf(draft: Draft | 'foreign' | undefined, { importId, checksum }: Claimant): number {
  if (!draft) return 1;
  if (draft === 'foreign') return Infinity;
  if (draft.importId === importId) return -1;
  if (draft.finished) return 3;
  if (isWorthKeeping(draft)) return Infinity;
  // Left beside the new one, it would invite a second import of the same rows.
  return draft.recipe.file.checksum === checksum ? 0 : 2;
}

/** Locks and empties the slot that costs least, and among equals has the oldest draft. */
export async function claimSlot(slots: Slot[], claimant: Claimant): Promise<Slot> {
  const savedAt = (draft: Draft | 'foreign' | undefined): number =>
    typeof draft === 'object' ? draft.savedAt : 0;
  const all = await Promise.all(
    slots.map(async (slot) => {
      const draft = (await slot.isInUse()) ? 'foreign' : await slot.read();
      return { slot, cost: costOf(draft, claimant), time: savedAt(draft) };
    }),
  );
  const usable = all.filter(({ cost }) => cost < Infinity).sort((a, b) => a.cost - b.cost || a.time - b.time);
  for (const { slot, time } of usable) {
    if (!(await slot.lock())) continue;
    let isClaimed = false;
    try {
      // Another importer may have written there meanwhile.
      if (savedAt(await slot.read()) !== time) continue;
      if (time > 0) await slot.clear();
      isClaimed = true;
      return slot;
    } finally {
      if (!isClaimed) slot.unlock();
    }
  }
  throw new PlainError('draft-failed', 'draft.noRoom');
}
