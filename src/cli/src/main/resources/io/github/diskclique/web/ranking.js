// Asks for a window's best groups, and shows each as it comes: in the headline, the list and the map.

import { Route } from './api.js';
import { GeoJsonFile } from './exports.js';
import { GroupsLayer } from './groups.js';
import { GroupList } from './list.js';
import { byId, count, duration, number, sentence, weightNote } from './text.js';

export class Ranking {
  /** The file of the groups that are shown. */
  file = new GeoJsonFile('groups');
  #route = new Route('feed/groups');
  #listeners;
  #groups = [];
  #chosen;
  #scope;

  /** `onRefused` returns whether it has shown an error beside the field that caused it. */
  constructor(surface, index, { onChoose, ...listeners }) {
    this.#listeners = listeners;
    this.layer = new GroupsLayer(surface, (rank) => {
      onChoose(rank);
      this.list.reveal(rank);
    });
    this.list = new GroupList(index, onChoose);
  }

  /** The old groups stay, faded and out of reach, until the first new one. So nothing flickers. */
  async search(question) {
    const times = [];
    const file = new GeoJsonFile('groups');
    let filtered = question.where.length === 0;
    const dropOld = () => times.length === 0 && this.#clear(file);
    const onLine = (line) => {
      const { group, nanos, doubts } = line;
      file.add(line);
      if (doubts) {
        filtered = true;
        this.#listeners.onFiltered(line);
      }
      if (group) {
        dropOld();
        times.push(nanos);
        this.#add(group);
      }
      report(times.length ? `Found in ${duration(times[0])}; looking for more…` : 'Searching…', { busy: true });
    };
    const onSilence = () => {
      dropOld();
      report('The server does not answer. Still waiting…', { busy: true, failed: true });
    };

    setStale(true);
    onLine({});
    try {
      await this.#route.ask(question, onLine, onSilence);
      dropOld();
      if (times.length === 0) headline({ size: 0, weight: 0 });
      const others = times.length > 1 ? `; all ${times.length} in ${duration(times.at(-1))}` : '';
      const nothing = question.at ? `The new point is outside the ${[question.bbox && 'rectangle', (question.from || question.before) && 'period'].filter(Boolean).join(' or the ')}.` : 'There is no point here.';
      report(times.length ? `Found in ${duration(times[0])}${others}` : nothing);
    } catch (error) {
      if (error.name === 'AbortError') return;
      dropOld();
      const partial = times.length ? `stopped after ${count(times.length, 'group')}: ` : '';
      const shown = this.#listeners.onRefused(error, filtered);
      report(shown ? 'Nothing was searched. The reason is under its field.' : sentence(partial + error.message), { failed: true });
    }
    this.list.settle();
  }

  /** Marks the group of a rank, now or when it comes. The scope says where the groups are from. */
  mark(rank, scope) {
    [this.#chosen, this.#scope] = [rank, scope];
    this.layer.mark(rank);
    this.list.mark(rank);
    const shown = rank <= this.#groups.length ? rank : 1;
    byId('scope').textContent = `${shown === 1 ? 'Best group' : `Group ${shown}`} ${scope}`;
    if (this.#groups.length > 0) headline(this.#groups[shown - 1]);
  }

  #add(group) {
    this.#groups.push(group);
    this.layer.add(group);
    this.list.add(group);
    this.mark(this.#chosen, this.#scope);
    if (this.#groups.length === this.#chosen) this.list.reveal(this.#chosen);
    if (this.#groups.length === 1) this.#listeners.onBest(group);
  }

  #clear(file) {
    [this.#groups, this.file] = [[], file];
    this.layer.clear();
    this.list.clear();
    byId('size').textContent = byId('unit').textContent = '';
    setStale(false);
  }
}

function headline(group) {
  byId('size').textContent = number(group.size);
  byId('unit').textContent = (group.size === 1 ? 'point' : 'points') + weightNote(group);
}

function report(status, { busy = false, failed = false } = {}) {
  if (byId('status').textContent !== status) byId('status').textContent = status;
  byId('status').classList.toggle('error', failed);
  // A screen reader holds back what a busy region says, and a failure must not wait.
  byId('result').setAttribute('aria-busy', busy && !failed);
  byId('retry').hidden = busy || !failed;
}

function setStale(stale) {
  document.body.classList.toggle('stale', stale);
  for (const old of [byId('groups'), document.querySelector('.leaflet-marker-pane')]) old.inert = stale;
}
