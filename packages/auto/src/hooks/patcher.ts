import { wrapped } from '@touchup/ink/internal';
import type { Method } from '@touchup/paint/internal';

type Holder = Record<string, unknown>;

/** Replaces members of shared objects, and puts them back. A member that a browser lacks is passed over. */
export class Patcher {
  readonly #undos: (() => void)[] = [];

  /** `names` are separated by spaces. An inherited method is replaced for this holder alone. */
  methods(holder: object | undefined, names: string, wrap: (native: Method, name: string) => Method): void {
    for (const name of names.split(' ')) {
      const native = (holder as Holder | undefined)?.[name] as Method | undefined;
      if (!holder || typeof native !== 'function') continue;
      const value = wrap(native, name);
      Object.defineProperties(value, { name: { value: native.name }, length: { value: native.length } });
      wrapped().set(value, wrapped().get(native) ?? native);
      this.#replace(holder, name, 'value', value);
    }
  }

  setters(holder: object | undefined, names: string, wrap: (native: Method, name: string) => Method): void {
    for (const name of names.split(' ')) {
      const native = holder && (Object.getOwnPropertyDescriptor(holder, name)?.set as Method | undefined);
      if (native) this.#replace(holder, name, 'set', wrap(native, name));
    }
  }

  /** The class stays the same to `instanceof` and to `extends`. */
  construction(view: object, name: string, around: (create: () => object, args: unknown[]) => object): void {
    this.methods(view, name, (native) => {
      function Class(...args: unknown[]): object {
        const target = (new.target as unknown) === Class ? native : new.target;
        return around(() => Reflect.construct(native, args, target), args);
      }
      Class.prototype = native.prototype;
      this.#replace(native.prototype, 'constructor', 'value', Class);
      return Class;
    });
  }

  /** Has something else undone along with the members. */
  also(undo: () => void): void {
    this.#undos.push(undo);
  }

  undo(): void {
    for (const undo of this.#undos.splice(0).reverse()) undo();
  }

  #replace(holder: object, name: string, part: 'value' | 'set', replacement: unknown): void {
    const original = Object.getOwnPropertyDescriptor(holder, name);
    Object.defineProperty(holder, name, {
      ...(original ?? { configurable: true, writable: true }),
      [part]: replacement,
    });
    this.#undos.push(() => {
      // If the page has wrapped it in turn, it has to stay.
      if (Object.getOwnPropertyDescriptor(holder, name)?.[part] !== replacement) return;
      if (original) Object.defineProperty(holder, name, original);
      else delete (holder as Holder)[name];
    });
  }
}
