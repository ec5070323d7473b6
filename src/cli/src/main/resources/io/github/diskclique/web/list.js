// The groups as a list, each with a table of its members.

import { badge, markChosen } from './badge.js';
import { METRES_A_DEGREE } from './surface.js';
import { byId, count, element, idChip, number, roundTo, weightNote } from './text.js';

export class GroupList {
  #list = byId('groups');
  #index;
  #onChoose;

  constructor(index, onChoose) {
    [this.#index, this.#onChoose] = [index, onChoose];
  }

  clear() {
    this.#list.replaceChildren();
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
    // A group may have thousands of members, and most lists are never opened.
    part('details').addEventListener('toggle', () => part('.members').append(this.#table(group)), { once: true });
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
    if (group.weight !== group.size) columns.push(['Weight', ({ weight }) => number(weight)]);
    if (this.#index.ownRadii) columns.push([`Radius${this.#index.unit && `, ${this.#index.unit}`}`, ({ radius }) => radius]);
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
