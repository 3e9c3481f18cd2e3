// Old programs inherit with `Terminal.call(this, conf)`, which a class refuses.

/** The object that such a call is setting up. */
let heir: object | undefined;

/** A base class whose subclasses set up the object of such a call, in place of a new one. */
export class Inheritable {
  constructor() {
    const self = heir ?? this;
    heir = undefined;
    // biome-ignore lint/correctness/noConstructorReturn: this is how a subclass's fields get onto another object
    return self;
  }
}

/** The same class, which may also be called on an object. */
export function callable<Class extends new (...args: never[]) => Inheritable>(made: Class): Class {
  const both = new Proxy(made, {
    apply(_, self: object, args) {
      if (Object(self) !== self || self === globalThis)
        throw new TypeError('Call Terminal with new, or on an object that inherits from it.');
      heir = self;
      try {
        Reflect.construct(made, args);
      } finally {
        heir = undefined;
      }
    },
  });
  made.prototype.constructor = both;
  return both;
}
