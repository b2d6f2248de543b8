/** Each is looked up once, since `Symbol.for` is slow and some notes are read for every request. */
const keys = new Map<string, symbol>();

function keyOfNote(name: string): symbol {
  const known = keys.get(name);
  if (known) return known;
  const key = Symbol.for(`trustedlogin.${name}`);
  keys.set(name, key);
  return key;
}

/** A value kept on one of the host's objects. Each entry point is a bundle of its own, so a `WeakMap` would not be shared. */
export function noteOn<Value>(target: object, name: string, make: () => Value): Value {
  const key = keyOfNote(name);
  if (!Object.hasOwn(target, key)) Object.defineProperty(target, key, { value: make() });
  return Reflect.get(target, key);
}
