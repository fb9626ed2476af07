/** @param {string} path */
export function baseName(path) {
  return path.slice(path.lastIndexOf('/') + 1);
}

/**
 * With its last slash; empty for a bare name.
 * @param {string} path
 */
export function folderOf(path) {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/**
 * With its dot, in small letters.
 * @param {string} path
 */
export function endingOf(path) {
  return path.slice(withoutEnding(path).length).toLowerCase();
}

/** @param {string} path */
export function withoutEnding(path) {
  return path.replace(/\.[^./]*$/, '');
}

/**
 * The name of what `path` means in the file `from`.
 * @param {string} from @param {string} path
 */
export function resolved(from, path) {
  /** @type {string[]} */
  const steps = [];
  const whole = path.startsWith('/') ? path : folderOf(from) + path;
  for (const step of whole.split('/')) {
    if (step === '..' && steps.length > 0 && steps[steps.length - 1] !== '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return (whole.startsWith('/') ? '/' : '') + steps.join('/');
}

/**
 * What the file `from` writes to mean `name`.
 * @param {string} from @param {string} name
 */
export function relative(from, name) {
  const [here, there] = [from.split('/').slice(0, -1), name.split('/')];
  while (here.length > 0 && here[0] === there[0]) [here, there].forEach((steps) => steps.shift());
  return '../'.repeat(here.length) + there.join('/');
}
