import { listOf, textOf } from './format.js';
import { requestedId } from './records.js';

const elementOf = (tag, properties) => Object.assign(document.createElement(tag), properties);

export function showRichText(element, value) {
  if (value?._html === undefined) {
    const paragraphs = textOf(value).split(/\n+/).filter(Boolean);
    element.replaceChildren(...paragraphs.map((textContent) => elementOf('p', { textContent })));
  } else {
    element.innerHTML = value._html;
  }
}

export const directives = {
  /** Adds `?id=` to a link: that of the expression, or else that of the page. */
  'with-id'(link, id = requestedId()) {
    if (id === null) return;
    for (const name of ['href', 'hx-get', 'hx-push-url'].filter((each) => link.hasAttribute(each))) {
      link.setAttribute(name, `${link.getAttribute(name).split('?')[0]}?id=${encodeURIComponent(id)}`);
    }
  },

  /** Shows the children of its template whose `data-value` is the value, or one of the values. */
  choice(element, value) {
    const template = element.querySelector('template');
    const shown = listOf(value).map((item) => {
      const match = [...template.content.children].find(({ dataset }) => dataset.value === String(item));
      return match?.cloneNode(true) ?? elementOf('span', { className: 'badge', textContent: item });
    });
    element.replaceChildren(template, ...shown);
  },

  'rich-text': (element, value) => showRichText(element, textOf(value) ? value : '—'),
};
