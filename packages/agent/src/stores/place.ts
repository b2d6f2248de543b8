import type { AgentStore } from './store.ts';

const PLACE = Symbol.for('trustedlogin.place');

/** Where one of our own stores keeps its data. A store that wraps or copies one is the host's own, and has no place. */
export const placeOf = (store: AgentStore): string | undefined =>
  Object.getOwnPropertyDescriptor(store, PLACE)?.value;

export const placed = (store: AgentStore, place: string | undefined): AgentStore =>
  Object.defineProperty(store, PLACE, { value: place });
