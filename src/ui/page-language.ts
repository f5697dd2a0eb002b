import type { LitElement, ReactiveController } from 'lit';

/** Follows the language of the element's place on the page. */
export class PageLanguage implements ReactiveController {
  private changes?: MutationObserver;

  constructor(
    private readonly element: LitElement,
    private readonly changed: () => void,
  ) {
    element.addController(this);
  }

  get value(): string | undefined {
    for (let node: Element | undefined = this.element; node; node = (node.getRootNode() as ShadowRoot).host) {
      const marked = node.closest('[lang]');
      if (marked) return marked.getAttribute('lang') ?? undefined;
    }
    return this.element.ownerDocument.documentElement.lang;
  }

  hostConnected(): void {
    this.changes ??= new MutationObserver(this.changed);
    for (const node of [this.element, this.element.ownerDocument])
      this.changes.observe(node, { attributeFilter: ['lang'], subtree: true });
  }

  hostDisconnected(): void {
    this.changes?.disconnect();
  }
}
