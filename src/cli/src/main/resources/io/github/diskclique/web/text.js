// Values as people read them. Ids are users' text, so they only ever reach the page as text.

export const byId = (id) => document.getElementById(id);

/** Returns a new element. Strings among the children become text, never markup. */
export function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

export function number(value) {
  return value.toLocaleString('en');
}

export function count(value, noun) {
  return `${number(value)} ${noun}${value === 1 ? '' : 's'}`;
}

/** Returns what follows a group's size: its weight, where that says more. */
export function weightNote({ size, weight }) {
  return weight === size ? '' : `, weight ${number(weight)}`;
}

export function duration(nanos) {
  const [value, unit] = nanos < 1e6 ? [nanos / 1e3, 'µs'] : nanos < 1e9 ? [nanos / 1e6, 'ms'] : [nanos / 1e9, 's'];
  return `${Number(value.toPrecision(3))} ${unit}`;
}

/** Returns some seconds in the largest unit that divides them. */
export function lapse(seconds) {
  const [size, unit] = [[86_400, 'd'], [3600, 'h'], [60, 'min']].find(([whole]) => seconds > 0 && seconds % whole === 0) ?? [1, 's'];
  return `${seconds / size} ${unit}`;
}

export function sentence(text) {
  return `${text[0].toUpperCase()}${text.slice(1)}.`;
}

/** Shows an error under a form of the panel, or with none takes it away. */
export function complain(form, message) {
  const line = byId(form).querySelector('.error');
  line.textContent = message ? sentence(message) : '';
  if (!message) return;
  line.closest('details').open = true;
  line.scrollIntoView({ block: 'nearest' });
}

/** Names two fields for a longitude and a latitude, and keeps them on the globe. */
export function takeDegrees([x, y], names) {
  [x.previousSibling.textContent, y.previousSibling.textContent] = names;
  Object.assign(x, { min: -360, max: 360 });
  Object.assign(y, { min: -90, max: 90 });
}

/** Returns an id in a box of its own, since it may be empty or hold commas. */
export function idChip(id) {
  return id.trim() ? element('bdi', 'id', id) : element('span', 'id none', 'no id');
}

/** Rounds a coordinate to the fewest decimals that still tell steps of some size apart. */
export function roundTo(step, value) {
  return Number(value.toFixed(Math.min(100, Math.max(0, Math.ceil(-Math.log10(step))))));
}
