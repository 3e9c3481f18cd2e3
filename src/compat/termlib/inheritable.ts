// Old programs subclass with `Terminal.call(this, conf)`, which throws for a class. This file makes that
// work.

/** The `this` of the `Terminal.call(this, conf)` that is running. */
let callTarget: object | undefined;

/** During such a call, subclasses of this class initialise the caller's object instead of a new object. */
export class Inheritable {
  constructor() {
    const self = callTarget ?? this;
    callTarget = undefined;
    // biome-ignore lint/correctness/noConstructorReturn: this is how a subclass's fields get onto another object
    return self;
  }
}

/** Wraps a class so that it can also be called without `new`, on an existing object. */
export function callable<Class extends new (...args: never[]) => Inheritable>(made: Class): Class {
  const both = new Proxy(made, {
    apply(_, self: object, args) {
      if (Object(self) !== self || self === globalThis)
        throw new TypeError('Call Terminal with new, or on an object that inherits from it.');
      callTarget = self;
      try {
        Reflect.construct(made, args);
      } finally {
        callTarget = undefined;
      }
    },
  });
  made.prototype.constructor = both;
  return both;
}
