// The entry of dist/csv-importer.js.
import { ownScript } from './siblings.js';
import '../define.js';
import { CsvImporter } from '../ui/element.js';

const MARK = 'data-csv-importer';

const tag = ownScript?.dataset.tag ?? 'csv-importer';
if (!customElements.get(tag)) customElements.define(tag, class extends CsvImporter {});

/** For editors that strip unknown tags: a marked element gets an importer, with its other `data-` attributes. */
function mount(): void {
  for (const place of document.querySelectorAll(`[${MARK}]`)) {
    const importer = document.createElement(tag);
    place.removeAttribute(MARK);
    for (const { name, value } of place.attributes) {
      const option = name.slice('data-'.length);
      // What a page's authors may not write as a handler must not become one here.
      if (name.startsWith('data-') && (option === 'lang' || CsvImporter.observedAttributes.includes(option)))
        importer.setAttribute(option, value);
    }
    place.replaceChildren(importer);
  }
}

function watch(): void {
  mount();
  new MutationObserver(mount).observe(document.documentElement, { childList: true, subtree: true });
}

if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', watch);
else watch();
