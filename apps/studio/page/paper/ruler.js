const SVG = 'http://www.w3.org/2000/svg';

/**
 * Draws a ruler in millimetres: above the paper, or at its left.
 * @param {Element} svg @param {number} millimetres @param {number} pixels Its length. @param {boolean} across
 */
export function drawRuler(svg, millimetres, pixels, across) {
  const depth = across ? 20 : 28;
  svg.setAttribute(across ? 'width' : 'height', String(pixels));
  svg.setAttribute(across ? 'height' : 'width', String(depth));
  const ticks = document.createElementNS(SVG, 'path');
  svg.replaceChildren(ticks);
  let path = '';
  for (let mark = 0; mark <= millimetres; mark++) {
    const at = (mark * pixels) / millimetres;
    const length = mark % 10 === 0 ? 8 : mark % 5 === 0 ? 5 : 3;
    path += across ? `M${at} ${depth}v-${length}` : `M${depth} ${at}h-${length}`;
    if (mark % 10 !== 0) continue;
    const number = document.createElementNS(SVG, 'text');
    number.textContent = across && mark === 0 ? 'mm' : String(mark);
    number.setAttribute('x', String(across ? at : depth - 10));
    number.setAttribute('y', String(across ? 9 : at + 3));
    number.setAttribute('text-anchor', across ? 'middle' : 'end');
    svg.append(number);
  }
  ticks.setAttribute('d', path);
}
