// The groups as a list, each with a table of its members.

import { badge, markChosen } from './badge.js';
import { brief } from './period.js';
import { METRES_A_DEGREE } from './surface.js';
import { byId, count, element, idChip, number, roundTo, weightNote } from './text.js';

export class GroupList {
  #list = byId('groups');
  #index;
  #onChoose;
  /** The members of the open tables. A later group that has one of them comes open. */
  #opened = new Set();

  constructor(index, onChoose) {
    [this.#index, this.#onChoose] = [index, onChoose];
  }

  /** The list keeps its height until `settle`, or the panel would scroll back at each move. */
  clear() {
    this.#list.style.minHeight = `${this.#list.offsetHeight}px`;
    this.#list.replaceChildren();
  }

  settle() {
    this.#list.style.minHeight = '';
  }

  add(group) {
    const rank = this.#list.children.length + 1;
    const item = byId('group').content.firstElementChild.cloneNode(true);
    const part = (css) => item.querySelector(css);
    part('button').prepend(badge(rank));
    part('button').addEventListener('click', () => this.#onChoose(rank));
    part('b').textContent = count(group.size, 'point') + weightNote(group);
    part('.right').textContent = `${group.across} across`;
    part('summary').textContent = `Members, near ${group.centroid.map((value) => this.#round(value, 0.1)).join(', ')}`;
    if (this.#index.firstTime) part('.when').textContent = span(group.members);
    const details = part('details');
    const keys = group.members.map(({ x, y, id }) => [x, y, id].join());
    // A group may have thousands of members, and most lists are never opened.
    const open = (wanted) => {
      details.open = wanted;
      if (wanted && !part('table')) part('.members').append(this.#table(group));
      for (const key of keys) this.#opened[wanted ? 'add' : 'delete'](key);
    };
    part('summary').addEventListener('click', (event) => {
      event.preventDefault();
      open(!details.open);
      item.scrollIntoView({ block: 'nearest' });
    });
    if (keys.some((key) => this.#opened.has(key))) open(true);
    this.#list.append(item);
  }

  mark(rank) {
    markChosen(this.#buttons(), rank);
  }

  reveal(rank) {
    this.#list.children[rank - 1]?.scrollIntoView({ block: 'nearest' });
  }

  focus(rank) {
    this.#buttons()[rank - 1]?.focus();
  }

  #buttons() {
    return [...this.#list.querySelectorAll('button')];
  }

  /** Rounds a coordinate to some share of a typical diameter. */
  #round(value, share) {
    return roundTo((share * 2 * this.#index.typicalRadius) / (this.#index.geographic ? METRES_A_DEGREE : 1), value);
  }

  #table(group) {
    const coordinate = (value) => Object.assign(element('span', '', this.#round(value, 1e-5)), { title: value });
    const [x, y] = this.#index.geographic ? ['Lon', 'Lat'] : ['x', 'y'];
    const columns = [
      ['#', (_, place) => place + 1],
      ['Id', ({ id }) => idChip(id)],
      [x, (member) => coordinate(member.x)],
      [y, (member) => coordinate(member.y)],
    ];
    if (this.#index.height) columns.push(['z', ({ z }) => z]);
    if (this.#index.firstTime) columns.push(['Time, UTC', ({ time }) => brief(time)]);
    if (group.weight !== group.size) columns.push(['Weight', ({ weight }) => number(weight)]);
    if (this.#index.ownRadii || group.members.some(({ radius }) => radius !== this.#index.typicalRadius)) columns.push([`Radius${this.#index.unit && `, ${this.#index.unit}`}`, ({ radius }) => radius]);
    for (const name of this.#index.columns) {
      columns.push([name, ({ attributes }) => element('bdi', 'attribute', Object.hasOwn(attributes, name) ? attributes[name] : '')]);
    }
    const table = element('table', '');
    table.createTHead().insertRow().append(...columns.map(([title]) => element('th', '', title)));
    const body = table.createTBody();
    group.members.forEach((member, place) => {
      body.append(element('tr', '', ...columns.map(([, cell]) => element('td', '', cell(member, place)))));
    });
    return table;
  }
}

/** Returns the first and last of the members' times, and their date only once. */
function span(members) {
  const times = members.map(({ time }) => Date.parse(time)).sort((a, b) => a - b);
  const [first, last] = [times[0], times.at(-1)].map((time) => new Date(time).toISOString().slice(0, -8).split('T'));
  return [...new Set([first.join(' '), first[0] === last[0] && first[1] !== last[1] ? last[1] : last.join(' ')])].join(' to ');
}
