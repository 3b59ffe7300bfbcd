import { renderToStaticMarkup } from 'react-dom/server';

/** An element's HTML without what we add for keyboards and screen readers, to hold against an original's. */
export function visibleMarkup(element) {
  const template = document.createElement('template');
  template.innerHTML = renderToStaticMarkup(element);
  for (const node of template.content.querySelectorAll('*')) {
    const attributes = [...node.attributes].map(({ name, value }) => [name, value]).sort();
    for (const [name] of attributes) node.removeAttribute(name);
    for (const [name, value] of attributes) {
      if (/^(aria-.*|role|tabindex)$/.test(name)) continue;
      node.setAttribute(
        name,
        name === 'class' ? value.split(' ').filter(Boolean).join(' ') : value,
      );
    }
  }
  return template.innerHTML;
}
