// What the user asks for, and what the page says of it.

import { byId, element } from './dom.js';
import { icon } from './icons.js';

/** @typedef {() => string | void | Promise<string | void>} Action It may give words to show, or throw them. */

/** @param {string} text @param {boolean} isError */
export function say(text, isError = false) {
  byId('status').textContent = text;
  byId('status').classList.toggle('error', isError);
}

/** @param {Action} action */
export async function attempt(action) {
  try {
    const said = await action();
    if (typeof said === 'string') say(said);
  } catch (error) {
    say(/** @type {Error} */ (error).message, true);
  }
}

/**
 * A double click is one press.
 * @param {HTMLElement} target @param {Action} action
 */
export function onPress(target, action) {
  target.onclick = (event) => event.detail < 2 && attempt(action);
}

/** @param {string} className @param {Action} action @param {...(Node|string)} children */
export function button(className, action, ...children) {
  const made = element('button', className, ...children);
  made.type = 'button';
  onPress(made, action);
  return made;
}

/**
 * Each click counts, however soon it follows the last.
 * @param {string} name @param {string} label @param {Action} action
 */
export function iconButton(name, label, action) {
  const made = button(`plain ${name}`, action, icon(name));
  made.onclick = () => attempt(action);
  made.title = label;
  made.setAttribute('aria-label', label);
  return made;
}
