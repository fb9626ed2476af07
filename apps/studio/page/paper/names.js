// Printers as people call them.

/**
 * Such as "escpos · 203 dpi". The language is spelled as `-t` takes it.
 * @param {Target} target
 */
export function traitsOf({ language, dpi, inks }) {
  return [language, `${Math.round(dpi)} dpi`, ...(inks > 1 ? ['black and red'] : [])].join(' · ');
}

/** @param {Target} target */
export function printerName({ maker, model }) {
  return model.toLowerCase().startsWith(maker.toLowerCase()) ? model : `${maker} ${model}`.trim();
}

/** @param {string} paper */
export function paperName(paper) {
  return paper.replace(/^([\d.x]+)(?:-(\w+))?$/, (_, size, kind) => `${size} mm${kind ? `, ${kind}` : ''}`);
}

/**
 * The model of a column, without its paper.
 * @param {string} column
 */
export function modelOf(column) {
  return column.replace(/@[^@/]*(?<!\.toml)$/, '');
}
