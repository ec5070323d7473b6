// Colours each point of the window by one of the schemes. A scheme has:
//
//   name     that of the feed that finds the colours, and of the file that saves them
//   command  the name of the command that repeats it, and then any flags of its own
//   waiting  what to say meanwhile
//   read     takes what was found, and returns its legend, a point's note, and how to paint the dots

import { Route } from './api.js';
import { byChannel } from './channels.js';
import { GeoJsonFile } from './exports.js';
import { stacks } from './groups.js';
import { Picture } from './picture.js';
import { byId, sentence } from './text.js';
import { byWeight } from './weights.js';

export const SCHEMES = { weight: byWeight, channel: byChannel };

export class ColoursLayer {
  dots = [];
  /** Returns a promise of the file of what is shown. */
  file;
  #surface;
  #picture;
  #route;
  #look;
  #stacks;

  constructor(surface) {
    this.#surface = surface;
    this.#picture = new Picture(surface, 'colours');
    surface.map.on('moveend', () => this.#draw());
  }

  async show({ scheme, question }) {
    this.hide();
    this.#picture.explain(scheme.waiting);
    this.#route = new Route(`feed/${scheme.name}`);
    const file = new GeoJsonFile(scheme.name);
    const asked = this.#route.ask(question, (line) => (line.points ? this.#take(scheme, line) : file.add(line)));
    // The file of a sample is not sent until it is wanted, and is then that of all the points.
    this.file = () => asked.then(() => (file.isBegun() ? file : file.fetch({ ...question, whole: 'yes' })));
    try {
      await asked;
    } catch (error) {
      if (error.name === 'AbortError') return;
      this.#picture.explain();
      say(sentence(`no colours: ${error.message}`), true);
    }
  }

  hide() {
    this.#route?.hangUp();
    [this.#look, this.file, this.dots] = [undefined, undefined, []];
    this.#picture.erase();
    this.#picture.explain();
    say('');
  }

  #take(scheme, found) {
    say(found.verdict ?? '');
    if (found.points.length === 0) return this.#picture.explain();
    const look = (this.#look = scheme.read(found));
    const points = found.points.map(([x, y, id, value, was]) => ({ x, y, id, value, was, note: () => look.note(value, was) }));
    this.#stacks = stacks(points, ({ x, y }) => [x, y]);
    this.#picture.explain(...look.legend);
    this.#draw();
  }

  #draw() {
    if (!this.#look) return;
    const view = L.bounds([0, 0], this.#surface.map.getSize());
    this.dots = this.#stacks
      .flatMap((points) => this.#surface.pixels(points[0].x, points[0].y).map((pixel) => ({ pixel, points })))
      .filter(({ pixel }) => view.contains(pixel));
    const radius = Math.max(2.4, Math.min(4.5, this.#surface.radiusInPixels() / 5));
    this.#picture.paint((pen) => this.#look.paint(pen, this.dots, radius));
  }
}

function say(text, failed = false) {
  byId('verdict').textContent = text;
  byId('verdict').classList.toggle('error', failed);
}
