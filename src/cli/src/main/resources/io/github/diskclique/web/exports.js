// What is on the screen, to take away: as a file, and as the commands that repeat it.

import { Route, pairsOf } from './api.js';
import { byId, element, sentence } from './text.js';

const outcome = byId('export-status');

/** The file that a feed sends beside its findings, in pieces and without its closing brackets. */
export class GeoJsonFile {
  #name;
  #pieces = [];
  #version;
  #failure;

  constructor(name) {
    this.#name = name;
  }

  /** Takes any line of the feed. */
  add({ version, file, unsaved }) {
    this.#version ??= version;
    if (version && version !== this.#version) throw new Error('the index has been rebuilt');
    if (file !== undefined) this.#pieces.push(file);
    this.#failure ??= unsaved;
  }

  isBegun() {
    return this.#pieces.length > 0;
  }

  /** Returns the file of another request to the same feed and index. */
  async fetch(question) {
    const whole = new GeoJsonFile(this.#name);
    whole.#version = this.#version;
    await new Route(`feed/${this.#name}`).ask(question, (line) => whole.add(line));
    return whole;
  }

  save() {
    if (this.#failure || !this.isBegun()) throw new Error(this.#failure ?? 'nothing has been found');
    const href = URL.createObjectURL(new Blob([...this.#pieces, '\n]}\n'], { type: 'application/geo+json' }));
    Object.assign(element('a', ''), { href, download: `${this.#name}.geojson` }).click();
    URL.revokeObjectURL(href);
  }
}

/** Each parameter is the flag that has its name. A colouring, if there is one, adds its own command. */
export function offer(path, question, colouring) {
  const command = (parameters, [name, ...flags]) =>
    ['diskclique', name, path, ...pairsOf(parameters).flatMap(([flag, value]) => [`--${flag}`, value]), ...flags].map(quote).join(' ');
  const commands = [command(question, ['query']), ...(colouring ? [command(colouring.question, colouring.scheme.command)] : [])];
  // Each word has a box, or a line would break between a flag's dashes.
  const words = commands.join('\n').split(/(\s)/);
  byId('command').replaceChildren(...words.map((word) => (word.trim() ? element('span', '', word) : word)));
  byId('download').textContent = `Download ${colouring ? colouring.scheme.name : 'groups'}`;
  say('');
}

function quote(word) {
  return /^[\w.,/:+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function say(text, failed = false) {
  outcome.textContent = text;
  outcome.classList.toggle('error', failed);
}

export async function download(file) {
  say('Waiting for the server…');
  try {
    (await file).save();
    say('');
  } catch (error) {
    say(sentence(`no download: ${error.message}`), true);
  }
}

byId('copy').addEventListener('click', async () => {
  try {
    await navigator.clipboard.writeText(byId('command').textContent);
    say('Copied.');
  } catch {
    getSelection().selectAllChildren(byId('command'));
    say('The browser would not copy it, so it is selected.');
  }
});
