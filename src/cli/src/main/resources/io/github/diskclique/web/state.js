// What the page shows lives in its address, so reloading, sharing, Back and Forward all work.
//
//   index      the name of the index that the rest is about
//   view       x,y,zoom of the map, and its width and height in pixels
//   rectangle  the user's window
//   seen       the window otherwise: the view as it was searched, whatever the screen's size now
//   near       the x at which the rectangle or the new point was placed, since the globe may be in view twice
//   top        how many groups to list
//   group      the rank of the chosen group. While there is one, moving the map starts no search
//   overview   the view from which it was chosen
//   where      a condition on a kept column. It may be repeated, and is held as a list
//   at         x,y of a new point, and any radius
//   at-z       its height, and at-time its time, where the points have those
//   from       the start of the period, and before its end
//   colour     what the points are coloured by
//   channels   the channels that a plan must keep to
//   current    the column of the installed channels, and max-changes how many of those may change
//   planned    a plan's window where there is no rectangle: the view in which it was asked for

import { pairsOf } from './api.js';

const numbers = (length) => (text) =>
  text.split(',').length === length && text.split(',').every((part) => part.trim() && Number.isFinite(Number(part)));
const view = (text) => numbers(3)(text) || numbers(5)(text);
const rank = (text) => /^([1-9]\d?|100)$/.test(text);

const CHECKS = {
  view,
  rectangle: numbers(4),
  seen: numbers(4),
  near: numbers(1),
  top: rank,
  group: rank,
  overview: view,
  where: Boolean,
  at: (text) => numbers(2)(text.split(',', 2).join()) && text.split(',').length <= 3,
  'at-z': numbers(1),
  'at-time': Boolean,
  from: Boolean,
  before: Boolean,
  colour: (text) => text === 'weight' || text === 'channel',
  channels: Boolean,
  current: Boolean,
  'max-changes': Boolean,
  planned: numbers(4),
};

const LISTS = ['where'];

export class State {
  #indexName;
  #onChange;
  #lastWasMove = false;

  constructor(indexName, onChange) {
    [this.#indexName, this.#onChange] = [indexName, onChange];
    this.#read();
    addEventListener('popstate', () => {
      this.#read();
      this.#lastWasMove = false;
      onChange();
    });
  }

  /** Takes a step that Back undoes. */
  change(values) {
    this.#write(values, 'pushState');
    this.#lastWasMove = false;
    this.#onChange();
  }

  /** As `change`, but a run of moves is one step. */
  move(values) {
    this.#write(values, this.#lastWasMove ? 'replaceState' : 'pushState');
    this.#lastWasMove = true;
    this.#onChange();
  }

  /** Fills in what the address left out. */
  complete(values) {
    this.#write(values, 'replaceState');
  }

  /** Leaves out whatever is malformed, and all that was meant for another index. */
  #read() {
    const given = new URLSearchParams(location.hash.slice(1));
    const ours = (given.get('index') ?? this.#indexName) === this.#indexName;
    for (const [key, isSound] of Object.entries(CHECKS)) {
      const values = ours ? given.getAll(key).filter(isSound) : [];
      this[key] = LISTS.includes(key) ? values : values[0];
    }
  }

  #write(values, method) {
    Object.assign(this, values);
    const known = Object.fromEntries(Object.keys(CHECKS).map((key) => [key, this[key]]));
    const hash = `#${new URLSearchParams(pairsOf({ index: this.#indexName, ...known }))}`.replaceAll('%2C', ',');
    if (hash !== location.hash) history[method](null, '', hash);
  }
}
