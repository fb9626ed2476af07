import { button } from './actions.js';
import { element } from './dom.js';

/**
 * Shows a dialog, which is removed when it closes.
 * @param {string} title @param {...(Node|string)} children
 */
export function openDialog(title, ...children) {
  const dialog = element('dialog', '', element('h2', '', title), ...children);
  dialog.setAttribute('aria-label', title);
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/**
 * Asks for some values, or only for consent. What `act` throws is shown, and the dialog stays for another try.
 * @param {{title: string, text?: string, fields?: Record<string, string>, verb: string}} form `fields` has the labels and
 *   their first values.
 * @param {(values: string[]) => string | void | Promise<string | void>} act
 * @returns {Promise<string | void>} What `act` gave, or nothing if the user cancelled.
 */
export function askUser({ title, text, fields = {}, verb }, act) {
  const inputs = Object.values(fields).map((value) => Object.assign(element('input', ''), { value, required: true, spellcheck: false }));
  const fault = element('p', 'fault');
  const submit = element('button', 'primary', verb);
  const form = element('form', '',
    ...(text ? [element('p', '', text)] : []),
    ...Object.keys(fields).map((label, index) => element('label', '', label, inputs[index])),
    fault,
    element('div', 'buttons', button('cancel', () => dialog.close(), 'Cancel'), submit));
  fault.setAttribute('role', 'alert');
  const dialog = openDialog(title, form);
  if (inputs.length > 0) inputs[0].setSelectionRange(inputs[0].value.lastIndexOf('/') + 1, inputs[0].value.replace(/\.\w+$/, '').length);
  return new Promise((resolve) => {
    dialog.addEventListener('close', () => resolve());
    form.onsubmit = async (event) => {
      event.preventDefault();
      submit.disabled = true;
      try {
        resolve(await act(inputs.map((input) => input.value.trim())));
        dialog.close();
      } catch (error) {
        fault.textContent = /** @type {Error} */ (error).message;
        submit.disabled = false;
      }
    };
  });
}
