/** A value kept on one of the host's objects. Each entry point is a bundle of its own, so a `WeakMap` would not be shared. */
export function noteOn<Value>(target: object, name: string, make: () => Value): Value {
  const key = Symbol.for(`trustedlogin.${name}`);
  if (!Object.hasOwn(target, key)) Object.defineProperty(target, key, { value: make() });
  return Reflect.get(target, key);
}
