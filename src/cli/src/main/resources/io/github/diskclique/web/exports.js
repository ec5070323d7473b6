// What is on the screen, to take away: as a file, and as the commands that repeat it.

import { address, fetchFile, pairsOf } from './api.js';
import { byId, element, sentence } from './text.js';

const link = byId('download');
const outcome = byId('export-status');

/** Each parameter is the flag that has its name. A colouring, if there is one, adds its own command. */
export function offer(path, question, colouring) {
  const command = (parameters, [name, ...flags]) =>
    ['diskclique', name, path, ...pairsOf(parameters).flatMap(([flag, value]) => [`--${flag}`, value]), ...flags].map(quote).join(' ');
  const commands = [command(question, ['query']), ...(colouring ? [command(colouring.question, colouring.scheme.command)] : [])];
  // Each word has a box, or a line would break between a flag's dashes.
  const words = commands.join('\n').split(/(\s)/);
  byId('command').replaceChildren(...words.map((word) => (word.trim() ? element('span', '', word) : word)));
  link.href = address('clique', { ...question, format: 'geojson' });
  say('');
}

function quote(word) {
  return /^[\w.,/:+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function say(text, failed = false) {
  outcome.textContent = text;
  outcome.classList.toggle('error', failed);
}

// A plain link would fail in silence, or save the error as the file.
link.addEventListener('click', async (event) => {
  event.preventDefault();
  say('Waiting for the server…');
  try {
    const href = URL.createObjectURL(await fetchFile(link.href));
    Object.assign(element('a', ''), { href, download: link.download }).click();
    URL.revokeObjectURL(href);
    say('');
  } catch (error) {
    say(sentence(`no download: ${error.message}`), true);
  }
});

byId('copy').addEventListener('click', async () => {
  try {
    await navigator.clipboard.writeText(byId('command').textContent);
    say('Copied.');
  } catch {
    getSelection().selectAllChildren(byId('command'));
    say('The browser would not copy it, so it is selected.');
  }
});
