// The floors of an index of balls, as a menu. A floor is a filter on the height, which is a column like any other.

import { Route } from './api.js';
import { roundLength } from './rulers.js';
import { byId } from './text.js';

const MOST_FLOORS = 40;
const FEWEST_BANDS = 5;

export class FloorMenu {
  #menu = byId('floor');
  #conditions = [];
  #column;

  constructor({ height, unit }, onChange) {
    this.#column = height;
    this.#menu.parentElement.hidden = !height;
    const isOther = (condition) => condition.match(/^[^<=>!]*/)[0] !== height;
    this.#menu.addEventListener('change', () => onChange([...this.#conditions.filter(isOther), ...this.#menu.value.split(' ').filter(Boolean)]));
    const offer = ({ values }) => {
      if (!values) return;
      this.#menu.append(...floors(values.map(Number), height).map(([name, value]) => new Option(`${name} ${unit}`, value)));
      this.show(this.#conditions);
    };
    // If the server has gone, the search says so.
    if (height) new Route('feed/values').ask({ column: height }, offer).catch(() => {});
  }

  /** Returns the height of the chosen floor, or 0. */
  height() {
    return this.#conditions.join(' ').match(new RegExp(`(?:^| )${this.#column}>?=(\\S+)`))?.[1] ?? '0';
  }

  show(conditions) {
    this.#conditions = conditions;
    const isOn = ({ value }) => value.split(' ').every((condition) => conditions.includes(condition));
    this.#menu.value = [...this.#menu.options].find(isOn)?.value ?? '';
  }
}

/** Returns each floor's name and conditions. Many heights go into bands, of which the outer two are open. */
function floors(heights, column) {
  heights.sort((a, b) => a - b);
  if (heights.length <= MOST_FLOORS) return heights.map((z) => [`at ${z}`, `${column}=${z}`]);
  const step = roundLength((heights.at(-1) - heights[0]) / FEWEST_BANDS);
  const cuts = [];
  for (let cut = Math.floor(heights[0] / step) + 1; cut * step <= heights.at(-1); cut++) cuts.push(Number((cut * step).toPrecision(12)));
  return [
    [`below ${cuts[0]}`, `${column}<${cuts[0]}`],
    ...cuts.slice(1).map((top, below) => [`${cuts[below]} to ${top}`, `${column}>=${cuts[below]} ${column}<${top}`]),
    [`from ${cuts.at(-1)}`, `${column}>=${cuts.at(-1)}`],
  ];
}
