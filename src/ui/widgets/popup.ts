// A box above whatever would clip it. Before Safari 17 there are no popovers, and it is only fixed.

export function raise(box: HTMLElement): void {
  if ('showPopover' in box && !box.matches(':popover-open')) box.showPopover();
}

/** To a place in the window, also where an ancestor is what a fixed box is measured from. */
export function moveTo(box: HTMLElement, left: number, top: number): void {
  const { style } = box;
  style.left = style.top = '0';
  const origin = box.getBoundingClientRect();
  style.left = `${left - origin.left}px`;
  style.top = `${top - origin.top}px`;
}
