import { PlainError } from '../../engine/plain-error.js';
import type { DraftOptions } from '../api/options.js';
import { DRAFT_VERSION, isWorthKeeping, type Draft, type Work } from './draft.js';
import type { Slot } from './slots.js';

export const DEFAULT_MAX_AGE_MS = 7 * 24 * 60 * 60 * 1000;
export const DEFAULT_MAX_FILE_SIZE = 200 * 2 ** 20;
/** The file's expiry is this share of `maxAge` later than the draft's, so that it need not be written at every change. */
const FILE_GRACE = 0.05;

/** The draft that one importer is writing, in its slot. */
export class OwnDraft {
  /** Another importer has resumed it, or has finished or discarded it. */
  isLost = false;
  /** What this importer last wrote, or took over. */
  private stored?: Draft;
  /** Whether the store has given it back. One that keeps nothing must not look like a takeover. */
  private wasSeen = false;
  private file?: { file: File; expiresAt: number; isKept: boolean };

  constructor(
    readonly slot: Slot,
    private readonly owner: string,
    resumed?: { draft: Draft; file: File },
  ) {
    this.stored = resumed?.draft;
    this.file = resumed && { file: resumed.file, expiresAt: 0, isKept: resumed.draft.hasFile };
    this.wasSeen = resumed !== undefined;
  }

  /**
   * `work` is asked for last, since storing the file takes time. It gives nothing if the import has moved on.
   * False means that another import has the slot, and this one needs a new one.
   */
  async save(
    file: File,
    work: () => (Work & Pick<Draft, 'madeFor'>) | undefined,
    options: DraftOptions,
  ): Promise<boolean> {
    const { maxAge = DEFAULT_MAX_AGE_MS, maxFileSize = DEFAULT_MAX_FILE_SIZE } = options;
    const savedAt = Date.now();
    const expiresAt = savedAt + maxAge;
    try {
      if (!(await this.isOurs())) {
        if (this.stored && !this.isLost) return false;
        throw new PlainError('draft-failed', 'draft.takenOver');
      }
      if (this.file?.file !== file || this.file.expiresAt < expiresAt) {
        const until = Math.ceil(expiresAt + maxAge * FILE_GRACE);
        // A file that does not fit is asked for again; the work on it is still worth keeping.
        const isKept = file.size <= maxFileSize && (await succeeds(this.slot.writeFile(file, until)));
        this.file = {
          file,
          expiresAt: until,
          isKept: isKept || (this.file?.file === file && this.file.isKept),
        };
      }
      const parts = work();
      if (!parts) return true;
      const { owner } = this;
      const draft: Draft = {
        version: DRAFT_VERSION,
        owner,
        savedAt,
        expiresAt,
        hasFile: this.file.isKept,
        ...parts,
      };
      await this.write(draft);
      this.stored = draft;
      return true;
    } catch (error) {
      // A draft that does not know of every row that was sent would send some again.
      const isStale = this.stored && JSON.stringify(work()?.send) !== JSON.stringify(this.stored.send);
      if (!this.isLost && isStale && (await succeeds(this.slot.clear()))) this.stored = this.file = undefined;
      throw error;
    }
  }

  async remove(): Promise<void> {
    if (await this.isOurs()) await this.slot.clear();
  }

  /** In a full store, the record of sending matters more than the file, which the user can choose again. */
  private async write(draft: Draft): Promise<void> {
    try {
      await this.slot.write(draft);
    } catch (error) {
      if (!draft.send || !this.file?.isKept) throw error;
      await this.slot.removeFile();
      this.file.isKept = false;
      await this.slot.write({ ...draft, hasFile: false });
    }
  }

  private async isOurs(): Promise<boolean> {
    if (this.isLost) return false;
    const { stored, slot } = this;
    const wasHeld = slot.isHeld;
    const isLocked = await slot.lock();
    const draft = await slot.read();
    const owner = typeof draft === 'object' && draft.owner;
    // Only a lock tells a store that was emptied from an import that another tab has finished.
    const isEnded = !wasHeld && this.wasSeen && stored !== undefined && stored.expiresAt > Date.now();
    this.wasSeen ||= draft !== undefined;
    // A write that seemed to fail may have gone through.
    if (isLocked && (draft ? owner === stored?.owner || owner === this.owner : !isEnded)) return true;
    slot.unlock();
    const isOtherImport = typeof draft === 'object' && draft.importId !== stored?.importId;
    this.isLost = !stored || isWorthKeeping(stored) || (draft !== undefined && !isOtherImport);
    return false;
  }
}

function succeeds(work: Promise<unknown>): Promise<boolean> {
  return work.then(
    () => true,
    () => false,
  );
}
