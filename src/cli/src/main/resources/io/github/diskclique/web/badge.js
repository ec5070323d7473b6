// A group's colour and number, the same on the map and in the list.

import { element } from './text.js';

// White text on each has a contrast of at least 4.5.
const COLOURS = ['#c2255c', '#1864ab', '#237032', '#c2410c', '#6741d9', '#0b7285', '#8a5a3c', '#9c36b5'];

/** Under a colouring the groups are grey, so that a colour has one meaning. */
export const NEUTRAL = '#566579';

export function colourOf(rank) {
  return COLOURS[(rank - 1) % COLOURS.length];
}

export function badge(rank) {
  const made = element('span', 'badge', rank);
  made.style.setProperty('--group', colourOf(rank));
  return made;
}

/** Marks the button of the chosen rank among buttons in order of rank. */
export function markChosen(buttons, rank) {
  buttons.forEach((button, place) => button.setAttribute('aria-current', place + 1 === rank));
}
