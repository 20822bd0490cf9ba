/**
 * The base of a class that hangs a value on other people's objects, unseen by them: a WeakMap at the speed of a
 * property. As this constructor returns the object, a subclass puts its private fields on that.
 */
export class PrivateSlot {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is its purpose
    return object;
  }
}
