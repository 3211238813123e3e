// The script of a worked solution: it draws each block of Graphviz's language in that block's place.
import { instance } from '@viz-js/viz';

void instance().then((graphviz) => {
  for (const code of document.querySelectorAll('pre > code.language-dot')) {
    const figure = document.createElement('figure');
    try {
      const svg = graphviz.renderSVGElement(code.textContent);
      // They would show the nodes' ids as tooltips.
      for (const title of svg.querySelectorAll('title')) title.remove();
      svg.setAttribute('role', 'img');
      svg.setAttribute('aria-label', 'State diagram');
      figure.append(svg);
    } catch {
      figure.textContent = 'Graphviz could not draw this machine.';
    }
    code.parentElement?.replaceWith(figure);
  }
});
