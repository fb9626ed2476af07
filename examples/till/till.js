import { loadTemplate, PrintError, Printer, serialLink, targets, usbLink } from "platen";

const MENU = { "Sencha": 3.6, "Masala chai": 4.1, "Scone": 2.95, "Lemon cake": 3.4 };

/** @type {(id: string) => any} */
const element = (id) => document.getElementById(id);
/** @type {any} TypeScript's library has no types for these. */
const { usb, serial } = navigator;

const template = await loadTemplate(new URL("./receipt.xml", import.meta.url));
/** @type {Map<string, {name: string, price: number, count: number}>} */
const items = new Map();
const sale = () => ({ customer: element("customer").value, items: [...items.values()] });
let drawings = 0;

async function draw() {
  const mine = ++drawings;
  try {
    const { png } = await template.preview(sale(), element("model").value || "generic-80", { missingGlyph: "box" });
    if (mine !== drawings) return;
    URL.revokeObjectURL(element("paper").src);
    element("paper").src = URL.createObjectURL(new Blob([png], { type: "image/png" }));
  } catch (error) {
    element("message").textContent = String(error);
  }
}

/** @param {() => Promise<import("platen").Link>} choose */
async function print(choose) {
  const buttons = [element("usb"), element("serial")];
  for (const button of buttons) button.disabled = true;
  element("message").textContent = "";
  try {
    const printer = new Printer(await choose(), { target: element("model").value || undefined });
    const { target, summary } = await printer.print(template, sale());
    element("message").textContent = `${target}: ${summary}`;
  } catch (error) {
    const mayBeOnPaper = error instanceof PrintError && error.report.outcome === "unknown";
    element("message").textContent = `${error}${mayBeOnPaper ? "\nLook at the printer before you print this again." : ""}`;
  } finally {
    for (const button of buttons) button.disabled = false;
  }
}

for (const [name, price] of Object.entries(MENU)) {
  element("menu").append(Object.assign(document.createElement("button"), {
    textContent: name,
    onclick() {
      items.set(name, { name, price, count: (items.get(name)?.count ?? 0) + 1 });
      draw();
    },
  }));
}
element("usb").hidden = !usb;
element("serial").hidden = !serial;
element("usb").onclick = () => print(async () => usbLink(await usb.requestDevice({ filters: [{ classCode: 7 }, { classCode: 255 }] })));
element("serial").onclick = () => print(async () => serialLink(await serial.requestPort(), { baud: 38400 }));
element("clear").onclick = () => {
  items.clear();
  element("customer").value = "";
  draw();
};
element("customer").oninput = draw;
element("model").onchange = draw;

await draw();
for (const { id, maker, model } of await targets()) element("model").append(new Option(`${maker} ${model}`, id));
